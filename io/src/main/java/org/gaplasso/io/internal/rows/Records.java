package org.gaplasso.io.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.formats.Limits;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** A table's header and then its rows of data, each checked to line up with the header. */
public final class Records implements Closeable {
    private final String name;
    private final RowReader reader;
    private final Layout layout;
    private final Header header;
    private final @Nullable CellReader codes;
    private Labels labels;
    private long lastLine = Long.MAX_VALUE;
    private long rows;
    private int emptyRowsPassed;

    private Records(RowReader reader, String name, Options settings) throws IOException {
        this.name = name;
        this.reader = reader;
        layout = new Layout(reader, name, settings);
        header = layout.header();
        labels = new Labels(reader.columns());
        codes = describesItself() ? new CellReader(settings, header) : null;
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
        for (Row row = layout.next(); row != null; row = layout.next()) {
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
        return layout.rowsAbove();
    }

    /** Returns the notes and summaries below the data, once its last row has been read. */
    public List<Row> rowsBelow() {
        return layout.rowsBelow();
    }

    /** Returns whether rows may be left out for looking like no data. */
    public boolean guessesLayout() {
        return layout.guessesLayout();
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
        return layout.notices();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private Row checked(Row row) {
        if (++rows > Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "rows", "Use a sample of them.");
        }
        int width = header.width();
        if (layout.hasRightSize(row) && row.isEmptyFrom(width)) {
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
