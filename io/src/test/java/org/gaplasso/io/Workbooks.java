package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds minimal xlsx workbooks. Style 1 is a built-in date, 2 a custom time and 3 a number with a unit. */
final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATION = SCHEMAS + "officeDocument/2006/relationships";
    private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main' xmlns:r='" + RELATION + "'>";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** Returns a row from column A on. A string that starts with a space or {@code >} is the rest of a cell's XML. */
    static String row(int number, Object... cells) {
        StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null) {
                xml.append("<c r='" + (char) ('A' + i) + number + "'" + content(cells[i]) + "</c>");
            }
        }
        return xml + "</row>";
    }

    /** Returns the parts of a workbook, given alternating names and rows of its sheets. */
    static Map<String, String> parts(String... namesAndRows) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 0; i < namesAndRows.length; i += 2) {
            sheets.append("<sheet name='" + namesAndRows[i] + "' sheetId='" + (i + 1) + "' r:id='r" + i + "'/>");
            relations.append(
                    "<Relationship Id='r" + i + "' Type='" + RELATION + "/worksheet' Target='s" + i + ".xml'/>");
            parts.put(
                    "xl/s" + i + ".xml",
                    "<worksheet" + MAIN + "<sheetData>" + namesAndRows[i + 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPE
                        + "styles+xml'/></Types>");
        parts.put("xl/workbook.xml", "<workbook" + MAIN + "<sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "<numFmts><numFmt numFmtId='164' formatCode='hh:mm'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"'/></numFmts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] of(String... namesAndRows) throws IOException {
        return zip(parts(namesAndRows));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String content(Object cell) {
        if (cell instanceof String text) {
            return text.startsWith(" ") || text.startsWith(">") ? text : " t='inlineStr'><is><t>" + text + "</t></is>";
        }
        return "><v>" + cell + "</v>";
    }
}
