package org.gaplasso.io.internal.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaplasso.io.internal.rows.CellReader.Content;

/** Judges the first rows of a file, none of them empty: which is the header, and how it lines up with the data. */
final class HeaderFinder {
    private final List<Row> rows;
    private final CellReader cells;
    private final boolean fixedWidth;

    HeaderFinder(List<Row> rows, CellReader cells, boolean fixedWidth) {
        this.rows = rows;
        this.cells = cells;
        this.fixedWidth = fixedWidth;
    }

    /**
     * Returns the position of the header. A title fills at most half the table's width. A wider title, or a row of
     * group labels, is known by a fuller row of words that follows it before any full row of data.
     */
    int position() {
        int usual = usualSize(0);
        int width = 0;
        for (Row row : rows) {
            width = fits(row, usual) ? Math.max(width, row.filledCells()) : width;
        }
        int first = 0;
        while (first + 1 < rows.size() && isNarrow(rows.get(first), width)) {
            first++;
        }
        int fullest = fits(rows.get(first), usual) ? rows.get(first).filledCells() : 0;
        for (int i = first + 1; i + 1 < rows.size() && fullest < width; i++) {
            Row row = rows.get(i);
            if (fits(row, usual) && row.filledCells() > fullest) {
                fullest = row.filledCells();
                if (fullest + 1 >= width && isAllWords(row) && count(rows.get(i + 1), Content.NUMBER) > 0) {
                    return i;
                }
            }
        }
        return first;
    }

    /** Returns the commonest number of fields from row {@code first} on; lone fields count only if all are such. */
    int usualSize(int first) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 1;
        int most = 0;
        for (Row row : rows.subList(first, rows.size())) {
            int count = counts.getOrDefault(row.size(), 0) + 1;
            counts.put(row.size(), count);
            if (row.size() > 1 && (count > most || (count == most && row.size() > usual))) {
                usual = row.size();
                most = count;
            }
        }
        return usual;
    }

    /** Returns whether the rows start with names for which the header has no field, as R writes them. */
    boolean lacksFieldForRowNames(int header) {
        int size = rows.get(header).size();

        Set<String> names = new HashSet<>();
        boolean lastIsFilled = false;
        for (Row row : rows.subList(header + 1, rows.size())) {
            boolean fraction = isBareNumber(row, 0) && cells.number().value() % 1 != 0;
            if (row.size() != size + 1 || row.isEmpty(0) || fraction || !names.add(row.text(0))) {
                return false;
            }
            lastIsFilled |= !row.isEmpty(size);
        }
        // One or two rows that start with a bare number are more likely to have a cell too many.
        return fixedWidth && lastIsFilled && (names.size() > 2 || !isBareNumber(rows.get(header + 1), 0));
    }

    /** Returns whether a row is mostly numbers, has no word that is not also in its column, and so names nothing. */
    boolean looksLikeData(int position) {
        Row row = rows.get(position);
        int numbers = 0;

        for (int cell = 0; cell < row.size(); cell++) {
            if (cells.read(row, cell) == Content.TEXT && !recursBelow(position, cell)) {
                return false;
            }
            numbers += isBareNumber(row, cell) ? 1 : 0;
        }
        return 2 * numbers >= row.filledCells() && !isNumbering(row);
    }

    /** Returns whether a row that is too empty to be taken for the header still has the width and the words of one. */
    boolean mayBeSparseHeader(int position) {
        Row row = rows.get(position);
        return row.filledCells() > 1 && isAllWords(row) && fits(row, usualSize(position));
    }

    private boolean recursBelow(int position, int cell) {
        String text = rows.get(position).text(cell);
        return rows.subList(position + 1, rows.size()).stream()
                .anyMatch(row -> row.text(cell).equals(text));
    }

    private boolean fits(Row row, int usualSize) {
        return !fixedWidth || row.size() == usualSize;
    }

    private static boolean isNarrow(Row row, int width) {
        boolean nameAfterUnnamedIndex = width == 2 && row.size() == 2 && row.isEmpty(0);
        return 2 * row.filledCells() <= width && !nameAfterUnnamedIndex;
    }

    private boolean isBareNumber(Row row, int cell) {
        return row.form(cell) != Row.Form.QUOTED && cells.read(row, cell) == Content.NUMBER;
    }

    /** Returns whether a row's numbers are whole and rise, like years, or the 0, 1, 2 by which pandas names columns. */
    private boolean isNumbering(Row row) {
        int numbers = 0;
        double last = -1;
        for (int cell = 0; cell < row.size(); cell++) {
            if (isBareNumber(row, cell)) {
                double value = cells.number().value();
                if (value <= last || value % 1 != 0) {
                    return false;
                }
                last = value;
                numbers++;
            }
        }
        return numbers > 4 || last == numbers - 1;
    }

    private boolean isAllWords(Row row) {
        return count(row, Content.TEXT) == row.filledCells();
    }

    private int count(Row row, Content content) {
        int count = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            count += cells.read(row, cell) == content ? 1 : 0;
        }
        return count;
    }
}
