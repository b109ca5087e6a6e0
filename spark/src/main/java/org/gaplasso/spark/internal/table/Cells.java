package org.gaplasso.spark.internal.table;

import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.MissingValues;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/** Turns cells into numbers, with NaN for a gap. Use one for each task. */
public final class Cells {
    private final MissingValues missing;
    private final boolean anyDeclared;
    private final NumberScanner scanner = new NumberScanner();

    /** Takes the {@code data} section of a configuration. */
    public Cells(Map<String, Object> settings) {
        Options options = Options.of(DataSettings.ALL, settings);
        missing = new MissingValues(
                options.find(DataSettings.NA).orElse(List.of()),
                options.find(DataSettings.USUAL_NA).orElse(true));
        anyDeclared = options.find(DataSettings.NA).isPresent();
    }

    /** Reads a number, a boolean, text or null. The caller adds the row to the message of an {@link InputException}. */
    double number(@Nullable Object cell, String column) {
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
        // The float 99.9 is not the double 99.9, but it is what the user declared.
        return anyDeclared
                        && missing.token(cell instanceof Float ? Double.parseDouble(cell.toString()) : value)
                                != MissingValues.NONE
                ? Double.NaN
                : value;
    }

    /** Returns a group's label, or null for a gap. */
    @Nullable
    String label(@Nullable String cell) {
        return cell == null || isGap(cell.strip().toCharArray()) ? null : cell.strip();
    }

    static InputException problem(String column, String causeAndMend) {
        return new InputException("column " + SafeText.quote(column) + ": " + causeAndMend);
    }

    private double parse(String cell, String column) {
        char[] text = cell.strip().toCharArray();
        if (isGap(text)) {
            return Double.NaN;
        }
        Shape shape = scanner.scan(text, 0, text.length);
        boolean plain = shape == Shape.PLAIN || shape == Shape.POINT || shape == Shape.POINT_OR_THOUSANDS;
        if (!plain || scanner.unit() != NumberScanner.NO_UNIT) {
            throw problem(
                    column,
                    SafeText.quote(cell) + " is not a plain number. Correct the cell, treat it as missing with --na,"
                            + " or leave the column out with --drop.");
        }
        return scanner.value();
    }

    private boolean isGap(char[] text) {
        return text.length == 0
                || missing.token(text, 0, text.length) != MissingValues.NONE
                || missing.isUsual(text, 0, text.length);
    }
}
