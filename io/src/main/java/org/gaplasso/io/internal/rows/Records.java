package org.gaplasso.io.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.Limits;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** A table's header and then its rows of data, each checked to line up with the header. */
public final class Records implements Closeable {
    private static final int SAMPLE_ROWS = 60;
    private static final int FEWEST_SAMPLE_ROWS = 12;
    private static final int SAMPLE_CELLS = 10_000;

    private final String name;
    private final RowReader reader;
    private final SkipList skipList;
    private final Deque<Row> sampled = new ArrayDeque<>();
    private final Header header;
    /** Null for a file that declares its columns, about whose layout nothing is guessed. */
    private final @Nullable Heading heading;

    private final @Nullable Footer footer;
    private final List<Row> headingRows;
    private final Lines repeatedHeadings = new Lines();
    private Labels labels;
    private @Nullable CellReader codes;
    private long lastLine = Long.MAX_VALUE;
    private long rows;
    private int emptyRowsPassed;

    private Records(RowReader reader, String name, Options settings) throws IOException {
        this.name = name;
        this.reader = reader;
        skipList = new SkipList(settings);
        labels = new Labels(reader.columns());
        if (describesItself()) {
            List<String> names =
                    reader.columns().stream().map(TableReader.Column::name).toList();
            header = new Header(name, name, names, Map.of(), 0);
            codes = new CellReader(settings, header);
            heading = null;
            footer = null;
            headingRows = List.of();
            return;
        }
        boolean guessing = skipList.allowsGuessing();
        List<Row> sample = sample(settings.find(DataSettings.HEADER_ROW).orElse(0));
        Heading found = new Heading(name, sample, settings, reader.hasFixedWidth(), guessing);
        heading = found;
        header = found.header();
        footer = guessing && header.width() > 1 ? new Footer(found.habits(), this::hasRightSize) : null;
        headingRows = guessing ? found.unmistakableRows() : List.of();
        sampled.removeIf(row -> row.line() <= found.lastLine());
    }

    /** Opens a file in whichever format it has. */
    public static Records open(Source source, String name, Options settings) throws IOException {
        RowReader reader = Formats.open(source, name, settings);
        try {
            return new Records(reader, name, settings);
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Returns whether the file declares its columns, so that it has no titles, footers or padding. */
    public boolean describesItself() {
        return !reader.columns().isEmpty();
    }

    /** Returns whether the file is lines of text. */
    boolean isText() {
        return reader.hasFixedWidth();
    }

    public String name() {
        return name;
    }

    public Header header() {
        return header;
    }

    public char delimiter() {
        return reader.delimiter();
    }

    /** Returns the next row with any content, which is valid until the next call, or null at the end. */
    public @Nullable Row next() throws IOException {
        int blankLines = 0;
        boolean cut = false;
        emptyRowsPassed = 0;
        for (Row row = readData(); row != null; row = readData()) {
            if (row.line() > lastLine) {
                cut = true;
            } else if (!row.isEmptyFrom(0)) {
                emptyRowsPassed += header.width() == 1 ? blankLines : 0;
                return codes == null ? checked(row) : labels.replaceCodes(checked(row), codes);
            }
            blankLines += row.isBlankLine() ? 1 : 0;
            emptyRowsPassed += row.isBlankLine() ? 0 : 1;
        }
        // Spreadsheets pad a table with a run of empty rows; a single one is more likely a row that lacks everything.
        boolean padding = emptyRowsPassed > 1 || cut || !rowsBelow().isEmpty();
        emptyRowsPassed = padding && !describesItself() ? 0 : emptyRowsPassed;
        return null;
    }

    public Labels labels() {
        return labels;
    }

    /** Gives the rows from now on with value labels for codes, in the columns for which {@code chosen} uses them. */
    public void use(Labels chosen) {
        labels = chosen;
    }

    /** Makes {@code line} the last of the data. */
    public void endAfter(long line) {
        lastLine = line;
    }

    public long lastLine() {
        return lastLine;
    }

    /** Returns the rows of units or descriptions that stand between the header and the data. */
    public List<Row> rowsAbove() {
        return heading == null ? List.of() : heading.labelRows();
    }

    /** Returns the notes and summaries below the data, once its last row has been read. */
    public List<Row> rowsBelow() {
        return footer == null ? List.of() : footer.rows();
    }

    /** Returns whether rows may be left out for looking like no data. */
    public boolean guessesLayout() {
        return heading != null && skipList.allowsGuessing();
    }

    /** Returns how many rows with only empty cells the last {@link #next} passed. A blank line is no such row. */
    public int emptyRowsPassed() {
        return emptyRowsPassed;
    }

    /** Returns a row whose every cell is empty. */
    public Row emptyRow() {
        return new Row(name);
    }

    /** Returns what the user should know about the layout, once the last row has been read. */
    public List<Notice> notices() {
        List<Notice> all = new ArrayList<>(reader.notices());
        all.addAll(heading == null ? List.of() : heading.notices());
        all.addAll(skipList.notices());
        if (repeatedHeadings.count() > 0) {
            all.add(Notice.info(
                    "repeated-header", "Skipped the header where it is repeated, on " + repeatedHeadings + "."));
        }
        all.addAll(footer == null ? List.of() : footer.notices());
        return all;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** Returns the next row above the footer. */
    private @Nullable Row readData() throws IOException {
        if (footer == null) {
            return read();
        }
        Row row = footer.released();
        while (row == null) {
            row = read();
            if (row == null) {
                footer.end();
                return footer.released();
            }
            row = footer.holds(row) ? footer.released() : row;
        }
        return row;
    }

    private @Nullable Row read() throws IOException {
        while (true) {
            Row row = sampled.isEmpty() ? readUnskipped() : sampled.poll();
            if (row == null || !repeatsHeading(row)) {
                return row;
            }
            repeatedHeadings.add(row.line());
        }
    }

    private boolean repeatsHeading(Row row) {
        for (int k = 0; k < headingRows.size(); k++) {
            if (row.hasCellsOf(headingRows.get(k))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Row readUnskipped() throws IOException {
        Row row = reader.next();
        while (row != null && skipList.skips(row.line())) {
            row = reader.next();
        }
        return row;
    }

    /** Reads ahead, and returns the rows that have content. */
    private List<Row> sample(int headerRow) throws IOException {
        List<Row> filled = new ArrayList<>();
        long cells = 0;
        while (filled.size() < (cells < SAMPLE_CELLS ? SAMPLE_ROWS : FEWEST_SAMPLE_ROWS)
                && sampled.size() < SAMPLE_CELLS) {
            Row row = readUnskipped();
            if (row == null) {
                break;
            }
            if (!row.isEmptyFrom(0)) {
                filled.add(row.copy());
                cells += row.size();
            }
            if (!filled.isEmpty()) {
                sampled.add(row.isEmptyFrom(0) ? row.copy() : filled.get(filled.size() - 1));
            }
        }
        if (filled.isEmpty()) {
            throw new InputException(
                    headerRow > 1
                            ? name + " has nothing from line " + headerRow + " on. Check --header-row."
                            : name + " is empty. Give a table with a line of column names and rows below it.");
        }
        return filled;
    }

    private boolean hasRightSize(Row row) {
        return row.size() == header.width()
                || !reader.hasFixedWidth()
                || (heading != null && row.size() == heading.usualSize());
    }

    private Row checked(Row row) {
        if (++rows > Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "rows", "Use a sample of them.");
        }
        int width = header.width();
        if (hasRightSize(row) && row.isEmptyFrom(width)) {
            return row;
        }
        if (!reader.hasFixedWidth()) {
            throw new InputException(
                    row.place() + ": a cell lies to the right of the table. Clear it, or give its column a name.");
        }
        String mend = row.size() > width
                ? "Put a cell that contains " + SafeText.quote(String.valueOf(delimiter())) + " in quotation marks"
                : "Complete the row, or if it is a note, give --skip-rows " + row.line();
        throw new InputException(row.place() + ": the row has " + row.size() + (row.size() == 1 ? " field" : " fields")
                + ", but the header has " + width + ". " + mend + ". If the layout was misjudged, give --delimiter or"
                + " --header-row.");
    }
}
