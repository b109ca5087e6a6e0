package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;
import static org.gaplasso.io.Workbooks.row;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String PLAIN = row(1, "x", "y") + row(2, 1.234, 2) + row(3, 5.678, 4);

    @Test
    void readsEveryKindOfCellUnderATitle() throws IOException {
        String sheet = row(1, "Trial")
                + row(3, null, "day", "time", "stay", "sum", "ok", "typed")
                + row(
                        4,
                        null,
                        " s='1'><v>45000</v>",
                        " s='2'><v>0.75</v>",
                        " s='3'><v>2.5</v>",
                        "><f>1+2</f><v>3</v>",
                        " t='b'><v>1</v>",
                        "1,5")
                + row(
                        6,
                        null,
                        " s='1'><v>45001</v>",
                        " s='2'><v>0.5</v>",
                        null,
                        " t='e'><f>NA()</f><v>#N/A</v>",
                        " t='b'><v>0</v>",
                        1.234);

        Table table = read(Workbooks.of("Data", sheet));

        assertThat(names(table)).containsExactly("stay", "sum", "ok=TRUE", "typed");
        assertThat(table.values().toRows()).isEqualTo(new double[][] {{2.5, 3, 1, 1.5}, {NaN, NaN, 0, 1.234}});
        StringBuilder filled = new StringBuilder();
        table.writeFilled(Samples.quick("mean").build(), filled);
        assertThat(filled.toString()).contains("2023-03-15,18:00,2.5,3,TRUE,1.5\n");
    }

    @Test
    void aCoverSheetIsPassedOverAndAnySheetCanBeChosen() throws IOException {
        byte[] workbook = Workbooks.of("Notes", row(1, "Read me"), "Data", PLAIN, "More", row(1, "z") + row(2, 9));
        assertThat(names(read(workbook))).containsExactly("x", "y");
        assertThat(codes(read(workbook).notices())).containsExactly("sheet");
        assertThat(names(read(workbook, "sheet", "more"))).containsExactly("z");
        assertThat(names(read(workbook, "sheet", 3))).containsExactly("z");
        assertRefused(() -> read(workbook, "sheet", "Dta"), "Did you mean \"Data\"?");
    }

    @Test
    void theHeaderRowCanBeGiven() throws IOException {
        byte[] workbook = Workbooks.of("Data", row(1, "a", "b") + row(2, "x", "y") + row(3, 4, 5));
        assertThat(names(read(workbook, "header-row", 2))).containsExactly("x", "y");
    }

    @Test
    void stylesAreOptional() throws IOException {
        Map<String, String> parts = Workbooks.parts("Data", PLAIN);
        parts.remove("xl/styles.xml");
        parts.computeIfPresent("[Content_Types].xml", (name, xml) -> xml.replaceAll("<[^<]*styles[^>]*>", ""));
        assertThat(read(Workbooks.zip(parts)).values().column(0)).containsExactly(1.234, 5.678);
    }

    @Test
    void aFormulaThatGivesEmptyTextIsAGap() throws IOException {
        byte[] workbook = Workbooks.of("Data", PLAIN + row(4, " t='str'><f>T(1)</f><v></v>", "><f>1</f><v>1</v>"));
        assertThat(read(workbook).notices()).isEmpty();
        assertThat(read(workbook).values().column(0)).containsExactly(1.234, 5.678, NaN);
    }

    @Test
    void aWorkbookThatWasNeverCalculatedGetsAWarning() throws IOException {
        Table table = read(Workbooks.of("Data", PLAIN + row(4, "><f>A2*2</f><v/>", 1) + row(5, "><f>A3*2</f>", 7)));
        assertThat(codes(table.notices())).containsExactly("unsaved-formulas");
        assertThat(table.notices().get(0).message()).contains("A4", "no saved values");
    }

    @Test
    void badCellsAreNamed() {

        assertRefused(() -> read(Workbooks.of("Data", PLAIN + row(4, "12 mg", 1))), "row 4", "12 mg");
    }

    @Test
    void errorsAreGapsWithANotice() throws IOException {
        Table table = read(
                Workbooks.of("Data", PLAIN + row(4, " t='e'><v>#DIV/0!</v>", 1) + row(5, 7, " t='e'><v>#REF!</v>")));
        assertThat(table.values().column(0)).containsExactly(1.234, 5.678, NaN, 7);
        assertThat(codes(table.notices())).containsExactly("error-cells");
        assertThat(table.notices().get(0).message()).contains("2 cells", "A4", "#DIV/0!");
    }

    @Test
    void damagedAndForeignArchivesAreRefused() throws IOException {
        assertRefused(() -> read(Arrays.copyOf(Workbooks.of("Data", PLAIN), 500)), "damaged");
        assertRefused(() -> read(Workbooks.of("Data", PLAIN + "<row")), "damaged");
        assertRefused(() -> read(Workbooks.zip(Map.of("t.csv", "x,y\n1,2\n"))), "not an xlsx workbook");
    }
}
