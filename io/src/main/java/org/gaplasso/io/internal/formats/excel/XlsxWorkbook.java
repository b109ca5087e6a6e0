package org.gaplasso.io.internal.formats.excel;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.formats.excel.XlsxArchive.Relation;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, whose sheets are streamed. Only the saved values of formulas are looked at. */
final class XlsxWorkbook implements Workbook {
    private final XlsxArchive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Styles styles = new Styles();

    private XlsxWorkbook(XlsxArchive archive, String name) throws IOException {
        this.archive = archive;
        String main = find(archive.relations(""), "officeDocument", archive.declaredMainPart());
        Xml xml = archive.has(main) && !main.endsWith(".bin") ? archive.open(main) : null;
        if (xml == null || !xml.next() || !xml.name().equals("workbook")) {
            throw new InputException(
                    name + " is a zip archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
        }
        Map<String, Relation> relations = archive.relations(main);
        readSheets(xml, relations);
        String stringsPath = find(relations, "sharedStrings", "xl/sharedStrings.xml");
        if (archive.has(stringsPath)) {
            readStrings(archive.open(stringsPath));
        }
        String stylesPath = find(relations, "styles", "xl/styles.xml");
        if (archive.has(stylesPath)) {
            readStyles(archive.open(stylesPath));
        }
    }

    static Workbook open(Path file, String name) throws IOException {
        XlsxArchive archive = new XlsxArchive(file);
        try {
            archive.check(name, Files.size(file));
            return new XlsxWorkbook(archive, name);
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Rows rows(int sheet) throws IOException {
        Xml xml = archive.open(paths.get(sheet));
        return new Rows() {
            private int number;

            @Override
            public @Nullable SheetRow next() {
                while (xml.next()) {
                    if (xml.name().equals("row") && xml.depth() == 3) {
                        number = xml.number("r", number + 1);
                        return readRow(xml, new SheetRow(number));
                    }
                }
                return null;
            }
        };
    }

    /** Merges are listed below the rows, so they take a pass of their own. */
    @Override
    public Look look(int sheet) throws IOException {
        Look look = new Look();
        if (!archive.mayHaveLook(paths.get(sheet))) {
            return look;
        }
        for (Xml xml = archive.open(paths.get(sheet)); xml.next(); ) {
            if (xml.name().equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", -1);
                look.merges().add(new Merge(column(corners[0]), row(corners[0]), row(corners[corners.length - 1])));
            } else if (xml.name().equals("col") && xml.flag("hidden")) {
                int last = Math.min(xml.number("max", 1), SheetRow.MOST_COLUMNS);
                look.hiddenColumns().set(Math.max(0, Math.min(xml.number("min", 1), last) - 1), last);
            }
        }
        return look;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private static String find(Map<String, Relation> relations, String type, String usualPath) {
        return relations.values().stream()
                .filter(relation -> relation.type().equals(type))
                .map(Relation::path)
                .findFirst()
                .orElse(usualPath);
    }

    private void readSheets(Xml xml, Map<String, Relation> relations) {
        while (xml.next()) {
            if (xml.name().equals("workbookPr") && xml.depth() == 2) {
                styles.countFrom1904(xml.flag("date1904"));
            } else if (xml.name().equals("sheet") && !xml.attribute("id").isEmpty()) {
                boolean hidden = xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                sheets.add(new Sheet(Xml.unescape(xml.attribute("name")), !hidden));
                paths.add(relations
                        .getOrDefault(xml.attribute("id"), new Relation("", ""))
                        .path());
            }
        }
    }

    private void readStrings(Xml xml) {
        while (xml.next()) {
            if (xml.name().equals("si")) {
                strings.add(xml.richText());
            }
        }
    }

    /** Other lists hold elements of the same names, for named styles and for conditions. */
    private void readStyles(Xml xml) {
        String list = "";
        while (xml.next()) {
            if (xml.depth() == 2) {
                list = xml.name();
            } else if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                styles.addFormat(xml.number("numFmtId", 0), xml.attribute("formatCode"));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                styles.addStyle(xml.number("numFmtId", 0));
            }
        }
    }

    /** A row or a cell without an address follows the one before it. */
    private SheetRow readRow(Xml xml, SheetRow row) {
        row.hide(xml.flag("hidden"));
        int column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                readCell(xml, row, column);
            }
        }
        return row;
    }

    private void readCell(Xml xml, SheetRow row, int column) {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "f" -> row.setFormula(column, null);
                case "is" -> row.set(column, xml.richText());
                case "v" -> row.set(column, value(xml.text().strip(), type, style));
                default -> {}
            }
        }
    }

    private @Nullable Object value(String stored, String type, int style) {
        if (stored.isEmpty()) {
            return null;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored));
            case "b" -> Xml.isTrue(stored) ? "TRUE" : "FALSE";
            case "e" -> new SheetRow.Failure(stored);
            case "d" -> stored.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
            case "str", "inlineStr" -> Xml.unescape(stored);
            default -> styles.cell(JavaDoubleParser.parseDouble(stored), style);
        };
    }

    /** Returns 27 for {@code AB5}. */
    private static int column(String address) {
        int column = 0;
        for (int k = 0; k < address.length() && Character.isLetter(address.charAt(k)); k++) {
            column = Math.multiplyExact(column, 26) + (Character.toUpperCase(address.charAt(k)) - 'A' + 1);
        }
        return column - 1;
    }

    private static int row(String address) {
        return Integer.parseInt("0" + address.replaceAll("\\D", ""));
    }
}
