package org.gaplasso.io.internal.rows;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;
import org.jspecify.annotations.Nullable;

/** Tells a file's data from what stands around it: titles, the header and its repeats, skipped lines and a footer. */
final class Layout {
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

    Layout(RowReader reader, String name, Options settings) throws IOException {
        this.name = name;
        this.reader = reader;
        skipList = new SkipList(settings);
        if (!reader.columns().isEmpty()) {
            List<String> names =
                    reader.columns().stream().map(TableReader.Column::name).toList();
            header = new Header(name, name, names, Map.of(), 0);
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

    Header header() {
        return header;
    }

    List<Row> rowsAbove() {
        return heading == null ? List.of() : heading.labelRows();
    }

    List<Row> rowsBelow() {
        return footer == null ? List.of() : footer.rows();
    }

    boolean guessesLayout() {
        return heading != null && skipList.allowsGuessing();
    }

    List<Notice> notices() {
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

    /** Returns the next row above the footer. */
    @Nullable
    Row next() throws IOException {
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

    boolean hasRightSize(Row row) {
        return row.size() == header.width()
                || !reader.hasFixedWidth()
                || (heading != null && row.size() == heading.usualSize());
    }
}
