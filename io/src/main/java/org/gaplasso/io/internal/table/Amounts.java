package org.gaplasso.io.internal.table;

import java.util.function.IntPredicate;
import org.gaplasso.data.Feature;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers.
 *
 * @param values NaN for a gap or a censored cell
 * @param low the smallest value; NaN if there is none
 * @param high the largest value
 * @param unit the percent or currency sign of the cells, or {@link NumberScanner#NO_UNIT}
 * @param paddedWidth the number of digits to which cells are padded with zeros; 0 if they are not
 */
record Amounts(
        double[] values,
        double low,
        double high,
        char unit,
        int paddedWidth,
        @Nullable Censoring limits) {

    /** Takes over the {@code values} of {@code cells}, among which the limits of censored cells still stand. */
    static Amounts of(double[] values, NumberCells cells, LimitCells limits) {
        double[] range = range(values, limits::has);
        return new Amounts(
                values, range[0], range[1], cells.unit(), cells.paddedWidth(), limits.take(values, range[0], range[1]));
    }

    Feature feature(String column) {
        Feature feature = Feature.numeric(column);
        String sign = unit == NumberScanner.NO_UNIT ? "" : String.valueOf(unit);
        return Double.isNaN(low) ? feature : feature.withRange(new Feature.Range(low, high, sign));
    }

    boolean isWhole() {
        for (double value : values) {
            if (value != Math.rint(value) && !Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the numbers look like postal or product codes: whole, and padded with zeros to one width. */
    boolean isPadded() {
        return paddedWidth > 0 && limits == null && low >= 0 && high < Math.pow(10, paddedWidth) && isWhole();
    }

    private static double[] range(double[] values, IntPredicate isLimit) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if ((value < low || value > high) && !isLimit.test(i)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return low <= high ? new double[] {low, high} : new double[] {Double.NaN, Double.NaN};
    }
}
