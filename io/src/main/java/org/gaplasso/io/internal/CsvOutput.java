package org.gaplasso.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes comma-separated rows in which no text can act as a formula. A failed write is an UncheckedIOException. */
public final class CsvOutput {
    private final Appendable out;
    private final StringBuilder line = new StringBuilder();
    private int cells;

    public CsvOutput(Appendable out) {
        this.out = out;
    }

    /** Writes a whole row: each {@link Number} as a number and all else as text. */
    public void row(List<?> values) {
        for (Object value : values) {
            if (value instanceof Double number) {
                number(number);
            } else {
                text(value.toString());
            }
        }
        endRow();
    }

    /** Adds a cell of text to the current row. */
    public void text(String text) {
        String cell = SafeText.csvCell(text);
        add(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    /** Adds the shortest digits that read back as {@code value}, or an empty cell for NaN. */
    public void number(double value) {
        add(Double.isNaN(value) ? "" : digits(value));
    }

    /** Writes the current row. */
    public void endRow() {
        try {
            // Most readers skip a blank line, which would lose the row.
            out.append(line.append(line.isEmpty() ? "\"\"\n" : "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        line.setLength(0);
        cells = 0;
    }

    /** Returns the shortest digits that read back as {@code value}, the same on every JDK. */
    public static String digits(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    private void add(String cell) {
        line.append(cells++ == 0 ? "" : ",").append(cell);
    }

    /** A spreadsheet may split at semicolons or tabs instead, and would then evaluate what follows one. */
    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (",\"\n;\t".indexOf(cell.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
