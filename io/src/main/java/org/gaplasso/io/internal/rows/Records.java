package org.gaplasso.io.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;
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
    private final Deque<Row> sampled = new ArrayDeque<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Header header;
    private final int usualSize;
    private long rows;
    private long totalLine;
    private int emptyRowsPassed;

    private Records(RowReader reader, String name, Options settings) throws IOException {
        this.name = name;
        this.reader = reader;
        Optional<Integer> declared = settings.find(DataSettings.HEADER_ROW);
        List<Row> sample = sample(declared.orElse(0));
        HeaderFinder finder = new HeaderFinder(sample, new CellReader(settings), reader.hasFixedWidth());
        int position = declared.isPresent() ? 0 : finder.position();
        Row first = sample.get(position);
        boolean headless = declared.orElse(1) == 0;
        if (declared.isEmpty()) {
            checkGuess(finder, sample, position);
        }
        List<String> names = names(first, sample.subList(position, sample.size()), headless);
        if (!headless && finder.lacksFieldForRowNames(position)) {
            names.add(0, "");
            notices.add(Notice.info(
                    "row-names", "The header is one field short, so each row's first field was taken as its name."));
        }
        header = new Header(name, first.place(), names, headless ? 0 : position + 1);
        usualSize = usualSize(finder.usualSize(headless ? position : position + 1), names);
        long firstLine = headless ? first.line() : first.line() + 1;
        sampled.removeIf(row -> row.line() < firstLine);
    }

    /** Takes the names from a file that declares its columns. Nothing about its layout is guessed. */
    private Records(RowReader reader, String name) {
        this.name = name;
        this.reader = reader;
        List<String> names =
                reader.columns().stream().map(TableReader.Column::name).toList();
        header = new Header(name, name, names, 0);
        usualSize = names.size();
    }

    /** Opens a file in whichever format it has. */
    public static Records open(Source source, String name, Options settings) throws IOException {
        RowReader reader = Formats.open(source, name, settings);
        try {
            return reader.columns().isEmpty() ? new Records(reader, name, settings) : new Records(reader, name);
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
        emptyRowsPassed = 0;
        for (Row row = read(); row != null; row = read()) {
            if (!row.isEmptyFrom(0)) {
                emptyRowsPassed += header.width() == 1 ? blankLines : 0;
                totalLine = !describesItself() && startsWithTotal(row) ? row.line() : 0;
                return checked(row);
            }
            blankLines += row.isBlankLine() ? 1 : 0;
            emptyRowsPassed += row.isBlankLine() ? 0 : 1;
        }
        // Spreadsheets pad a table with a run of empty rows; a single one is more likely a row that lacks everything.
        emptyRowsPassed = emptyRowsPassed == 1 || describesItself() ? emptyRowsPassed : 0;
        return null;
    }

    /** Returns how many rows with only empty cells the last {@link #next} passed. A blank line is no such row. */
    public int emptyRowsPassed() {
        return emptyRowsPassed;
    }

    /** Returns a row whose every cell is empty. */
    public Row emptyRow() {
        return new Row(name);
    }

    /** Returns what the user should know about the layout and the rows read so far. */
    public List<Notice> notices() {
        List<Notice> all = new ArrayList<>(reader.notices());
        all.addAll(notices);
        if (totalLine > 0) {
            all.add(Notice.warning(
                    "total-row",
                    "The last row, on line " + totalLine + ", is labelled as a total or a mean but was read as data."
                            + " Remove it if it sums up the others."));
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private @Nullable Row read() throws IOException {
        return sampled.isEmpty() ? reader.next() : sampled.poll();
    }

    /** Reads ahead, and returns the rows that have content. */
    private List<Row> sample(int headerRow) throws IOException {
        List<Row> filled = new ArrayList<>();
        long cells = 0;
        while (filled.size() < (cells < SAMPLE_CELLS ? SAMPLE_ROWS : FEWEST_SAMPLE_ROWS)
                && sampled.size() < SAMPLE_CELLS) {
            Row row = reader.next();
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

    private void checkGuess(HeaderFinder finder, List<Row> sample, int position) {
        Row guess = sample.get(position);
        if (finder.looksLikeData(position)) {
            throw new InputException(guess.place() + " holds numbers where the column names should be. If the table"
                    + " has no header, give --header-row 0 and its columns are named column1, column2 and so on. If"
                    + " these are the names, give --header-row " + guess.line() + ".");
        }
        if (position > 0) {
            notices.add(Notice.info(
                    "title-rows",
                    "Took the column names from line " + guess.line() + " and skipped what stands above it."
                            + " To choose another line, give --header-row."));
        }
    }

    private List<String> names(Row first, List<Row> rest, boolean headless) {
        int width = first.size();
        if (!reader.hasFixedWidth()) {
            width = rest.stream().mapToInt(Row::size).max().orElse(width);
        }
        List<String> names = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            names.add(headless ? Header.standIn(column) : first.text(column));
        }
        return names;
    }

    /** The rows may differ from the header in size if they all do so alike, and no named column is cut off. */
    private static int usualSize(int commonest, List<String> names) {
        boolean cutsOffNames = commonest < names.size()
                && !String.join("", names.subList(commonest, names.size())).isEmpty();
        return cutsOffNames ? names.size() : commonest;
    }

    private static boolean startsWithTotal(Row row) {
        return !row.isEmpty(0) && Character.isLetter(row.chars()[row.start(0)]) && Words.isTotal(row.text(0));
    }

    private Row checked(Row row) {
        if (++rows > Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "rows", "Use a sample of them.");
        }
        int width = header.width();
        boolean rightSize = row.size() == width || row.size() == usualSize || !reader.hasFixedWidth();
        if (rightSize && row.isEmptyFrom(width)) {
            return row;
        }
        if (!reader.hasFixedWidth()) {
            throw new InputException(
                    row.place() + ": a cell lies to the right of the table. Clear it, or give its column a name.");
        }
        String mend = row.size() > width
                ? "Put a cell that contains " + SafeText.quote(String.valueOf(delimiter())) + " in quotation marks"
                : "Complete the row, or remove it if it is a note";
        throw new InputException(row.place() + ": the row has " + row.size() + (row.size() == 1 ? " field" : " fields")
                + ", but the header has " + width + ". " + mend + ". If the layout was misjudged, give --delimiter or"
                + " --header-row.");
    }
}
