package org.gaplasso.spark.internal.table;

import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Bound;
import org.gaplasso.io.internal.cells.MissingValues;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** Turns cells into numbers, with NaN for a gap. Use one for each task. */
public final class Cells {
    private final MissingValues missing;
    private final boolean anyDeclared;
    private final NumberScanner scanner = new NumberScanner();
    private @Nullable String word;

    /** Takes the {@code data} section of a configuration. */
    public Cells(Map<String, Object> settings) {
        Options options = Options.of(DataSettings.ALL, settings);
        missing = new MissingValues(
                options.find(DataSettings.NA).orElse(List.of()),
                options.find(DataSettings.USUAL_NA).orElse(true));
        anyDeclared = options.find(DataSettings.NA).isPresent();
    }

    /** Reads a cell that must be a number, a boolean or a gap. The caller adds the row to an {@link InputException}. */
    double number(@Nullable Object cell, String column) {
        double value = read(cell, column);
        if (word != null) {
            throw notPlain(word, column);
        }
        return value;
    }

    /** Reads any cell. For text that is no number it returns NaN, and keeps the {@link #word}. */
    double read(@Nullable Object cell, String column) {
        word = null;
        if (cell == null) {
            return Double.NaN;
        }
        if (cell instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        double value = cell instanceof Number number ? number.doubleValue() : parse(cell.toString(), column);
        if (Double.isInfinite(value)) {
            throw problem(column, "the value is infinite. Correct it, or make it null to treat it as missing.");
        }
        return isDeclared(cell instanceof Float && anyDeclared ? asWritten(cell) : value) ? Double.NaN : value;
    }

    /** Returns the text of the cell last {@link #read}; null if that was a number or a gap. */
    @Nullable
    String word() {
        return word;
    }

    /** Returns any cell as the name of a level or a group, or null for a gap. */
    @Nullable
    String label(@Nullable Object cell) {
        if (cell instanceof Double || cell instanceof Float) {
            double value = asWritten(cell);
            return Double.isNaN(value) || isDeclared(value) ? null : CsvOutput.digits(value + 0.0);
        }
        String text = cell == null ? "" : cell.toString().strip();
        boolean declared = anyDeclared && scanner.scan(text) != Shape.NOT_A_NUMBER && isDeclared(scanner.value());
        return declared || isGap(text.toCharArray()) ? null : Words.tidy(text);
    }

    static InputException problem(String column, String causeAndMend) {
        return new InputException("column " + SafeText.quote(column) + ": " + causeAndMend);
    }

    static InputException notPlain(String cell, String column) {
        return problem(
                column,
                SafeText.quote(cell)
                        + (Bound.of(cell).isPresent()
                                ? " is a non-detect, whose limit can be used only on one machine."
                                : " is not a plain number.")
                        + " Correct the cell, treat it as missing with --na, or leave the column out with --drop.");
    }

    /** The float 99.9 is not the double 99.9, but it is what the user means. */
    private static double asWritten(Object number) {
        return Double.parseDouble(number.toString());
    }

    private boolean isDeclared(double value) {
        return anyDeclared && missing.token(value) != MissingValues.NONE;
    }

    private double parse(String cell, String column) {
        char[] text = cell.strip().toCharArray();
        if (isGap(text)) {
            return Double.NaN;
        }
        Shape shape = scanner.scan(text, 0, text.length);
        if (shape == Shape.NOT_A_NUMBER) {
            word = Words.tidy(cell.strip());
            return Double.NaN;
        }
        boolean plain = shape == Shape.PLAIN || shape == Shape.POINT || shape == Shape.POINT_OR_THOUSANDS;
        if (!plain || scanner.unit() != NumberScanner.NO_UNIT) {
            throw notPlain(cell, column);
        }
        return scanner.value();
    }

    private boolean isGap(char[] text) {
        return text.length == 0
                || missing.token(text, 0, text.length) != MissingValues.NONE
                || missing.isUsual(text, 0, text.length)
                || missing.isReason(text, 0, text.length);
    }
}
