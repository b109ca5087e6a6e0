package org.gaplasso.io.internal.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.rows.CellReader.Content;

/** What the columns usually hold, to judge by the first rows of data. A row that breaks their habits may be no data. */
final class Habits {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final CellReader cells;
    private final List<Row> rows;
    private final Map<Integer, Boolean> valued = new HashMap<>();

    /** Learns from those of the {@code sample} that hold any value, or else from those with more than one cell. */
    Habits(List<Row> sample, CellReader cells) {
        this.cells = cells;
        List<Row> withValues = sample.stream().filter(this::hasValue).toList();
        rows = withValues.isEmpty()
                ? sample.stream().filter(row -> row.filledCells() > 1).toList()
                : withValues;
    }

    /** Returns whether a row holds a number, a limit or a date anywhere. */
    boolean hasValue(Row row) {
        return IntStream.range(0, row.size()).anyMatch(cell -> isValue(row, cell));
    }

    /** Returns whether a cell is text, and no limit or date. */
    boolean isWords(Row row, int cell) {
        return cells.read(row, cell) != Content.GAP && !isValue(row, cell);
    }

    /** Returns whether a column mostly holds numbers, limits or dates. */
    boolean holdsValues(int column) {
        return valued.computeIfAbsent(
                column,
                key -> rows.stream().filter(row -> isValue(row, column)).count()
                        > rows.stream().filter(row -> isWords(row, column)).count());
    }

    boolean isEverFilled(int column) {
        return rows.stream().anyMatch(row -> !row.isEmpty(column));
    }

    /** Returns whether another row has the same words in this column, or the same but for their digits. */
    boolean isUsual(Row row, int cell) {
        if (!isWords(row, cell)) {
            return false;
        }
        String pattern = pattern(row.text(cell));
        return rows.stream()
                .anyMatch(other ->
                        other.line() != row.line() && pattern(other.text(cell)).equals(pattern));
    }

    /** Returns whether any of a row's cells of text {@link #isUsual}. */
    boolean hasUsualWords(Row row) {
        return IntStream.range(0, row.size()).anyMatch(cell -> isUsual(row, cell));
    }

    /** Returns by how many words a cell is longer than any other in its column. */
    int extraWords(Row row, int cell) {
        return words(row, cell)
                - rows.stream()
                        .filter(other -> other.line() != row.line() && isWords(other, cell))
                        .mapToInt(other -> words(other, cell))
                        .max()
                        .orElse(1);
    }

    private boolean isValue(Row row, int cell) {
        Content content = cells.read(row, cell);
        if (content != Content.TEXT) {
            return content == Content.NUMBER;
        }
        String text = row.text(cell);
        return cells.readBound(row, cell).isPresent()
                || Words.isInfinity(text)
                || (DIGITS.matcher(text).find() && Words.isDateOrTime(text));
    }

    private static String pattern(String text) {
        return DIGITS.matcher(text).replaceAll("0");
    }

    private static int words(Row row, int cell) {
        return row.text(cell).split("\\s+", -1).length;
    }
}
