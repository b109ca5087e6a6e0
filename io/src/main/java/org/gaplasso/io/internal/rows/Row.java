package org.gaplasso.io.internal.rows;

import java.util.Arrays;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.formats.Limits;

/**
 * The cells of one row, without surrounding spaces, in one buffer. A reader reuses it, so that a number never needs a
 * String. A cell past the last is empty.
 */
public final class Row {
    /** How a file holds a cell. */
    public enum Form {
        BARE,
        QUOTED,
        /** A workbook's number, whose decimal mark is a point whatever its author saw. */
        STORED_NUMBER
    }

    private final String placePrefix;
    private char[] chars = new char[64];
    private int[] bounds = new int[9];
    private Form[] forms = new Form[8];
    private int size;
    private long line;

    /** Starts an empty row, whose place in a message is {@code placePrefix} and its line. */
    Row(String placePrefix) {
        this.placePrefix = placePrefix;
    }

    /** Returns the line on which the row starts, or a workbook's row number. */
    public long line() {
        return line;
    }

    /** Returns words such as {@code trial.csv, line 3}. */
    public String place() {
        return placePrefix + line;
    }

    public char[] chars() {
        return chars;
    }

    public int start(int cell) {
        return bounds[Math.min(cell, size)];
    }

    public int end(int cell) {
        return bounds[Math.min(cell + 1, size)];
    }

    public Form form(int cell) {
        return cell < size ? forms[cell] : Form.BARE;
    }

    public String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    /** Returns whether every cell from {@code first} on is empty. */
    boolean isEmptyFrom(int first) {
        return start(first) == bounds[size];
    }

    /** Returns whether the line holds nothing, not even a delimiter or a pair of quotation marks. */
    boolean isBlankLine() {
        return size <= 1 && isEmpty(0) && form(0) == Form.BARE;
    }

    /** Returns whether the cells are those of {@code other}, empty ones at the end aside. */
    boolean hasCellsOf(Row other) {
        int length = bounds[size];
        int common = Math.min(size, other.size);
        return Arrays.equals(chars, 0, length, other.chars, 0, other.bounds[other.size])
                && Arrays.equals(bounds, 0, common, other.bounds, 0, common);
    }

    public int size() {
        return size;
    }

    int filledCells() {
        int filled = 0;
        for (int cell = 0; cell < size; cell++) {
            filled += isEmpty(cell) ? 0 : 1;
        }
        return filled;
    }

    void clear(long newLine) {
        line = newLine;
        size = 0;
    }

    void add(String text, Form form) {
        add(text.toCharArray(), 0, text.length(), form);
    }

    void add(char[] source, int from, int to, Form form) {
        int first = from;
        int end = to;
        while (first < end && Words.isBlank(source[first])) {
            first++;
        }
        while (first < end && Words.isBlank(source[end - 1])) {
            end--;
        }
        if (end - first > 1 && source[first] == '\'' && SafeText.startsFormula(source[first + 1])) {
            first++; // The apostrophe only kept a spreadsheet from evaluating the cell.
        } else if (end - first > 1 && first > from && source[first] == '"' && source[end - 1] == '"') {
            first++; // The space before these quotation marks hid them from the parser.
            end--;
        }
        int length = end - first;
        if (size == forms.length || length > chars.length - bounds[size] || length > Limits.CELL_LENGTH) {
            grow(length);
        }
        System.arraycopy(source, first, chars, bounds[size], length);
        forms[size] = form;
        bounds[size + 1] = bounds[size] + length;
        size++;
    }

    Row copy() {
        Row copy = new Row(placePrefix);
        copyTo(copy);
        return copy;
    }

    /** Makes another row of the same file equal to this one, in its own buffers if they are large enough. */
    void copyTo(Row other) {
        if (other.chars.length < bounds[size]) {
            other.chars = new char[bounds[size] + bounds[size] / 8];
        }
        if (other.forms.length < size) {
            other.forms = new Form[size];
            other.bounds = new int[size + 1];
        }
        System.arraycopy(chars, 0, other.chars, 0, bounds[size]);
        System.arraycopy(bounds, 0, other.bounds, 0, size + 1);
        System.arraycopy(forms, 0, other.forms, 0, size);
        other.size = size;
        other.line = line;
    }

    private void grow(int cellLength) {
        if (cellLength > Limits.CELL_LENGTH) {
            throw Limits.cellTooLong(place());
        }
        if (size == Limits.COLUMNS) {
            throw Limits.exceeded(place(), Limits.COLUMNS, "columns", "Check the line ends, or use fewer columns.");
        }
        if (size == forms.length) {
            forms = Arrays.copyOf(forms, Math.min(2 * size + 1, Limits.COLUMNS));
            bounds = Arrays.copyOf(bounds, forms.length + 1);
        }
        if (cellLength > chars.length - bounds[size]) {
            chars = Arrays.copyOf(chars, (int) Math.min(2L * (bounds[size] + cellLength), Integer.MAX_VALUE));
        }
    }
}
