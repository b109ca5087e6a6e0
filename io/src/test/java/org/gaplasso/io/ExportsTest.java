package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.filled;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.message;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows above, among and below the data that are no data. */
class ExportsTest {
    private static final String HEADER = "sample,age,crp,arm\n";
    private static final String ROWS = lines(
                    "",
                    80,
                    i -> "S" + i + "," + (20 + i * 7 % 50) + "," + (i % 13 + 0.25) + "," + (i % 2 == 0 ? "a" : "b"))
            .substring(1);
    private static final double[][] CELLS = read(HEADER + ROWS).values().toRows();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,years,mg/L,                                               | line 2
            ,,mg/L,                                                    | line 2
            Sample,Age in years,10^9/L,Which arm?                      | line 2
            ID,How old?,CRP,Arm~{id:a},{id:b},{id:c},{id:d}            | lines 2-3
            """)
    void unitsAndQuestionsAreSkipped(String rows, String lines) {
        Table table = read(HEADER + rows.replace('~', '\n') + "\n" + ROWS);
        assertThat(table.values().toRows()).isEqualTo(CELLS);
        assertThat(message(table, "label-rows")).contains(lines);
    }

    @Test
    void aFirstRowWithStrayWordsIsStillData() {
        assertRefused(() -> read(HEADER + "S99,refused,lost,a\n" + ROWS), "line 2");
        assertRefused(() -> read(HEADER + "Ann,refused,refused,\n" + ROWS), "line 2");
        assertRefused(() -> read(HEADER + ",years,mg/L,\n" + ROWS, "skip-rows", "0"), "line 2", "--skip-rows 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample,Visit,,arm~,age,crp,Response      | Visit - age;Visit - crp;arm=b
            sample,Visit,Visit,arm~sample,age,crp,arm | Visit - age;Visit - crp;arm=b
            sample,Pre,Post,arm~,level,level,        | Pre;Post;arm=b
            sample,dose,dose,arm~,mg,ml,             | dose - mg;dose - ml;arm=b
            """)
    void twoRowsOfNamesAreJoined(String header, String features) {
        Table table = read(header.replace('~', '\n') + "\n" + ROWS);
        assertThat(String.join(";", names(table))).isEqualTo(features);
        assertThat(table.values().toRows()).isEqualTo(CELLS);
    }

    @Test
    void aJoinedColumnAnswersToItsLowerNameToo() {
        Table table = read("sample,Visit,,arm\n,age,crp,Response\n" + ROWS);
        assertThat(table.withTarget("crp").target()).isEqualTo("Visit - crp");
        assertThat(message(table, "two-header-rows")).contains("lines 1-2");
    }

    @Test
    void aSparseHeaderIsBlamedForItsDuplicates() {
        assertRefused(() -> read(",group,,group\n" + lines("1,a,2.5,f", 9, i -> i + ",a,1.5,f")), "line 1", "2 and 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~Source: central lab                          | footer-rows | line 83
            ,,,~Confidential,,,                           | footer-rows | line 83
            * Values are rounded, see text                | footer-rows | line 82
            Note: a, b, c, d, e and f~Thanks,,,           | footer-rows | lines 82-83
            ------                                        | footer-rows | line 82
            ------,,,                                     | footer-rows | line 82
            (80 rows affected)                            | footer-rows | line 82
            ,,,~Mean,44,6.1,~SD,14,3.7,~N,80,80,          | total-row   | lines 83-85
            N,80,80,~Std. Dev.,14,3.7,                    | total-row   | lines 82-83
            ,,,~Mean,44,6.1,~Upper quartile,57,9.25,      | total-row   | lines 83-84
            Total (all sites):,1,2,                       | total-row   | line 82
            ,3570,489,                                    | total-row   | line 82
            Gesamt,3570,489,~Mittelwert,44.6,6.11,          | total-row   | lines 82-83
            """)
    void footersAreLeftOut(String footer, String code, String lines) {
        Table table = read(HEADER + ROWS + footer.replace('~', '\n') + "\n");
        assertThat(table.values().toRows()).isEqualTo(CELLS);
        assertThat(message(table, code)).contains(lines);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SD,31,2.5,a", "Max,31,2.5,", "S80,,,", "Ann Lee,,,", ",44,6.25,"})
    void aLastRowOfDataStays(String row) {
        assertThat(read(HEADER + ROWS + row + "\n").values().rows()).isEqualTo(81);
    }

    @Test
    void aLevelNamedLikeAStatisticStaysAndACutRowIsRefused() {
        String table =
                lines("size,y", 30, i -> List.of("big", "tiny", "average").get(i % 3) + "," + i * 1.5);
        assertThat(read(table).values().rows()).isEqualTo(30);
        assertRefused(() -> read(HEADER + ROWS + "S8"), "line 82", "1 field");
        assertRefused(() -> read(HEADER + ROWS + "S80,31"), "line 82", "2 fields");
    }

    @Test
    void noLastRowOfRandomDataIsTakenForASummary() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            int spread = 2 + trial % 7;
            int rows = 6 + trial % 30;
            String table = lines(
                    "a,b,c",
                    rows,
                    i -> random.nextInt(spread) + "," + (random.nextInt(spread) - 1) + "," + random.nextInt(9) / 2.0);
            assertThat(read(table).values().rows()).as(table).isEqualTo(rows);
        }
    }

    @Test
    void subtotalsAmongTheRowsArePointedOutAndARepeatedHeaderIsSkipped() {
        assertThat(message(read(HEADER + ROWS + "Subtotal,9,9,\n" + ROWS), "total-row"))
                .contains("--skip-rows 82");
        Table twice = read(HEADER + ROWS + HEADER + ROWS);
        assertThat(twice.values().rows()).isEqualTo(160);
        assertThat(message(twice, "repeated-header")).contains("line 82");
    }

    @Test
    void theUserSkipsAnyLines() {
        Table table = read(HEADER + "x\n1,2\n" + ROWS + "1,2,3,4,5\ny\n", "skip-rows", "84-,2-3");
        assertThat(table.values().toRows()).isEqualTo(CELLS);
        assertThat(message(table, "skipped-rows")).contains("lines 2-3, 84-85");
        assertThat(table.withTarget("age").lines().orElseThrow())
                .startsWith(4, 5)
                .endsWith(83);
        assertThat(message(read(HEADER + ROWS, "skip-rows", 500), "skipped-rows"))
                .contains("500", "line 81");
        assertThat(read(HEADER + ROWS + "Total,3570,489,\n", "skip-rows", 0)
                        .values()
                        .rows())
                .isEqualTo(81);
        assertRefused(() -> read(HEADER + ROWS, "skip-rows", "5-3"), "\"5-3\" will not do");
    }

    @Test
    void fillingCopiesUnitsAndNotesAsTheyAre() {
        String table = HEADER + ",years,mg/L,\n" + ROWS + ",,,\nSource: lab,,,\n";
        assertThat(filled(read(table))).isEqualTo(table);
        assertThat(filled(read(HEADER + ROWS + ",3570,489,\n"))).isEqualTo(HEADER + ROWS);
    }
}
