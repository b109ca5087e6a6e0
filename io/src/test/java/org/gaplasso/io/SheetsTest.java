package org.gaplasso.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.codes;
import static org.gaplasso.io.Samples.names;
import static org.gaplasso.io.Samples.read;
import static org.gaplasso.io.Workbooks.row;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

/** A sheet is read as a spreadsheet program shows it, however it is stored. */
class SheetsTest {
    private static final String ROWS = row(2, 1.5, 2) + row(3, 2.5, 7) + row(4, 0.5, 4);
    private static final String PLAIN = row(1, "x", "y") + ROWS;

    @Test
    void aMergedValueHoldsForEachRowThatItCovers() throws IOException {
        String sheet = row(1, "site", "y")
                + row(2, "north", 1.5)
                + row(3, null, 2)
                + row(4, null, 8)
                + row(5, "south", 3)
                + row(6, null, 5)
                + row(7, null, 6);
        Table table = read(merged(sheet, "A5:A6", "A2:A4"));

        assertThat(names(table)).containsExactly("site=south", "y");
        assertThat(table.values().column(0)).containsExactly(0, 0, 0, 1, 1, NaN);
        assertThat(codes(table.notices())).containsExactly("merged-cells");
    }

    @Test
    void mergedTitlesAndHeadersStandOnce() throws IOException {
        String data = row(5, 1.5, 2, 3) + row(6, 2.5, 7, 1) + row(7, 0.5, 4, 9);
        Table high = read(merged(row(1, "Trial") + row(3, "a", "b", "c") + data, "A1:C2", "A3:A4", "B3:B4", "C3:C4"));
        Table grouped = read(merged(row(3, "dose", "pain") + row(4, null, "before", "after") + data, "A3:A4", "B3:C3"));

        assertThat(names(high)).containsExactly("a", "b", "c");
        assertThat(high.values().column(0)).containsExactly(1.5, 2.5, 0.5);
        assertThat(names(grouped).get(0)).isEqualTo("dose");
        assertThat(names(grouped).get(2)).endsWith("after");
        assertThat(grouped.values().toRows()).isEqualTo(high.values().toRows());
    }

    @Test
    void hiddenRowsAreCountedUntilTheyAreSkipped() throws IOException {
        byte[] workbook =
                Workbooks.of("Data", PLAIN + (row(5, 9, 9) + row(6, 8, 1)).replace("<row", "<row hidden='1'"));

        assertThat(read(workbook).notices()).singleElement().satisfies(notice -> {
            assertThat(notice.prominent()).isTrue();
            assertThat(notice.message()).contains("2 hidden rows", "--skip-rows 5-6");
        });
        assertThat(read(workbook, "skip-rows", "5-6").values().rows()).isEqualTo(3);
        assertThat(codes(read(workbook, "skip-rows", "5-6").notices())).doesNotContain("hidden-rows");
    }

    @Test
    void namesAreAsTheyShow() throws IOException {
        String rich = " t='inlineStr'><is>\n <r>\n  <t>sco</t>\n </r>\n <r><t>re</t></r><rPh><t>x</t></rPh></is>";
        assertThat(names(read(Workbooks.of("Data", row(1, "crp_x000D_\n(mg)_x005F_x0041_", rich) + ROWS))))
                .containsExactly("crp (mg)_x0041_", "score");
    }

    @Test
    void everyWayOfStoringCellsIsRead() throws IOException {
        String formulas = row(1, "x", "y")
                + row(2, "><f t='shared' ref='A2:A3' si='0'>DAYS360(B2,B2)</f><v>1.5</v>", 2)
                + row(3, "><f t='shared' si='0'/><v>2.5</v>", 7)
                + row(4, "><f t='array' ref='A4'>MAX(B2:B4)</f><v>0.5</v>", 4);
        Map<String, String> strict = Workbooks.parts("Data", PLAIN);
        strict.replaceAll((name, xml) ->
                xml.replace("schemas.openxmlformats.org", "purl.oclc.org/ooxml").replace("/2006", ""));

        for (byte[] workbook : List.of(
                Workbooks.of("Data", formulas),
                Workbooks.of("Data", PLAIN.replaceAll(" r='\\w+'", "")),
                Workbooks.zip(strict))) {
            assertThat(read(workbook).values().toRows()).isEqualTo(new double[][] {{1.5, 2}, {2.5, 7}, {0.5, 4}});
        }
    }

    @Test
    void datesMayBeSpelledOrCountFrom1904() throws IOException {
        Map<String, String> parts = Workbooks.parts(
                "Data",
                row(1, "day", "y") + row(2, " t='d'><v>2024-03-02T00:00:00</v>", 2) + row(3, " s='1'><v>366.5</v>", 7));
        parts.computeIfPresent(
                "xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));

        assertThat(filled(read(Workbooks.zip(parts)))).isEqualTo("day,y\n2024-03-02,2\n1905-01-01T12:00,7\n");
    }

    @Test
    void anOldWorkbookFollowsTheSameRules() throws IOException {
        Table table = read(Fixtures.xls(sheet -> {
            sheet.getRow(2).getCell(3).setBlank();
            sheet.getRow(1).getCell(3).setCellValue("east");
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 3, 3));
            sheet.getRow(4).setZeroHeight(true);
            sheet.setColumnHidden(1, true);
            sheet.getRow(1).getCell(0).setCellErrorValue(FormulaError.DIV0);
            HSSFCell formula = sheet.getRow(2).getCell(0);
            formula.setCellFormula("1+2");
            formula.setCellValue(3);
            HSSFCellStyle date = sheet.getWorkbook().createCellStyle();
            date.setDataFormat((short) 14);
            sheet.getRow(0).createCell(6).setCellValue("day");
            sheet.getRow(1).createCell(6).setCellValue(45_000);
            sheet.getRow(1).getCell(6).setCellStyle(date);
        }));

        assertThat(table.values().column(0)).startsWith(NaN, 3);
        assertThat(table.values().column(names(table).indexOf("site=east"))).startsWith(1, 1, 0);
        assertThat(codes(table.notices())).contains("hidden-rows", "hidden-columns", "error-cells", "merged-cells");
        assertThat(filled(table)).contains(",2023-03-15\n");
    }

    private static String filled(Table table) {
        StringBuilder out = new StringBuilder();
        table.writeFilled(Samples.quick("mean").build(), out);
        return out.toString();
    }

    private static byte[] merged(String rows, String... ranges) throws IOException {
        String list = Arrays.stream(ranges)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining());
        Map<String, String> parts = Workbooks.parts("Data", rows);
        parts.computeIfPresent(
                "xl/s0.xml",
                (name, xml) -> xml.replace("</sheetData>", "</sheetData><mergeCells>" + list + "</mergeCells>"));
        return Workbooks.zip(parts);
    }
}
