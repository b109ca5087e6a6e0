package org.gaplasso.io.internal.formats.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.Limits;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook. */
final class WorkbookReader implements TableReader {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final int ROWS_TO_JUDGE_A_SHEET = 50;

    private final String name;
    private final ReadableWorkbook workbook;
    private final List<Notice> notices = new ArrayList<>();
    private final WorkbookCells cells = new WorkbookCells();
    private final Iterator<org.dhatim.fastexcel.reader.Row> stored;
    private final Optional<String> sheetName;
    private org.dhatim.fastexcel.reader.@Nullable Row ahead;
    private long line;

    private WorkbookReader(ReadableWorkbook workbook, String name, Options settings) throws IOException {
        this.name = name;
        this.workbook = workbook;
        List<Sheet> sheets = workbook.getSheets().toList();
        Optional<String> wanted = settings.find(DataSettings.SHEET);
        Sheet sheet = wanted.isPresent() ? named(sheets, wanted.get()) : likeliest(sheets);
        sheetName = sheets.size() > 1 ? Optional.of(sheet.getName()) : Optional.empty();
        line = Math.max(0, settings.find(DataSettings.HEADER_ROW).orElse(0) - 1);
        stored = sheet.openStream().iterator();
    }

    static TableReader open(Path file, String name, Options settings) throws IOException {
        checkArchive(file, name);
        ReadableWorkbook workbook = null;
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), false));
            return new WorkbookReader(workbook, name, settings);
        } catch (IOException | RuntimeException e) {
            if (workbook != null) {
                workbook.close();
            }
            throw damaged(name, e);
        }
    }

    /** Gives an empty row for each one that the sheet skips between two that have content. */
    @Override
    public boolean next(Cells row) {
        while (ahead == null
                || ahead.getRowNum() <= line
                || ahead.stream().allMatch(c -> c == null || (c.getValue() == null && c.getRawValue() == null))) {
            if (!stored.hasNext()) {
                return false;
            }
            ahead = stored.next();
            if (ahead.getRowNum() > Limits.SHEET_ROWS) {
                throw new IllegalStateException("row " + ahead.getRowNum() + " is out of place");
            }
        }
        row.at(++line);
        if (line == ahead.getRowNum()) {
            ahead.forEach(cell -> cells.append(cell, row));
        } else {
            row.gap();
        }
        return true;
    }

    @Override
    public Optional<String> sheet() {
        return sheetName;
    }

    @Override
    public List<Notice> notices() {
        return Stream.concat(notices.stream(), cells.notice().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Unpacks every part once, since the sizes that an archive declares may be wrong, and verifies its checksum. */
    private static void checkArchive(Path file, String name) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.getEntry(CONTENT_TYPES) == null || archive.getEntry("xl/workbook.bin") != null) {
                throw new InputException(
                        name + " is a zip archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            byte[] buffer = new byte[1 << 16];
            long packed = Files.size(file);
            long unpacked = 0;
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (var part = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                    for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                        unpacked += count;
                        Limits.checkUnpacked(name, unpacked, packed);
                    }
                    if (part.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum");
                    }
                }
            }
        }
    }

    /** Styles tell dates from numbers. They are optional, but the library fails if it is asked for absent ones. */
    private static boolean hasStyles(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile());
                InputStream types = archive.getInputStream(archive.getEntry(CONTENT_TYPES))) {
            return new String(types.readAllBytes(), StandardCharsets.UTF_8).contains("styles+xml");
        }
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String key = Words.loose(wanted);
        return sheets.stream()
                .filter(sheet -> Words.loose(sheet.getName()).equals(key))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> key.equals(Integer.toString(sheets.indexOf(sheet) + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(name + " has no sheet " + SafeText.quote(wanted) + ". "
                        + SafeText.terminal(Suggestions.forUnknown(wanted, names))));
    }

    /** Takes the first visible sheet that holds a table, and so passes over a cover sheet. */
    private Sheet likeliest(List<Sheet> sheets) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (visible.size() <= 1) {
            return (visible.isEmpty() ? sheets : visible).get(0);
        }
        Sheet chosen = visible.get(0);
        for (Sheet sheet : visible) {
            if (holdsTable(sheet)) {
                chosen = sheet;
                break;
            }
        }
        List<String> names =
                visible.stream().map(sheet -> SafeText.quote(sheet.getName())).toList();
        notices.add(Notice.info(
                "sheet",
                "Read the sheet " + SafeText.quote(chosen.getName()) + ". To read another of "
                        + Suggestions.some(names, 6) + ", give --sheet."));
        return chosen;
    }

    private static boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.limit(ROWS_TO_JUDGE_A_SHEET)
                            .filter(row -> row.getPhysicalCellCount() > 1
                                    && row.stream().anyMatch(cell -> cell != null && cell.getValue() instanceof Number))
                            .count()
                    > 1;
        }
    }

    /** The workbook library reports damage with whatever exception it meets. */
    private static InputException damaged(String name, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        name + " is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.", cause);
    }
}
