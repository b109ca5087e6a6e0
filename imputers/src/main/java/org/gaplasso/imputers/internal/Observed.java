package org.gaplasso.imputers.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;

/** Summaries of the cells of one column that are not missing. Each is 0 for a column that has none. */
public final class Observed {
    /** Without its sign, a NaN has greater bits than these, and no number has. */
    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private Observed() {}

    /** Returns the mean of each column. */
    public static double[] means(Matrix table, Workers workers) {
        return byColumn(table, j -> mean(table, j), workers);
    }

    /** Returns each column's standard deviation about its entry of {@code means}, divided by the count of its cells. */
    public static double[] spreads(Matrix table, double[] means, Workers workers) {
        return byColumn(table, j -> Math.sqrt(meanDeviation(table, j, means[j], true)), workers);
    }

    /** Applies {@code summary} to a copy of each column. */
    public static double[] summarize(Matrix table, ToDoubleFunction<double[]> summary, Workers workers) {
        return byColumn(table, j -> summary.applyAsDouble(table.column(j)), workers);
    }

    private static double[] byColumn(Matrix table, IntToDoubleFunction summary, Workers workers) {
        double[] summaries = new double[table.columns()];
        workers.forEach(summaries.length, j -> summaries[j] = summary.applyAsDouble(j));
        return summaries;
    }

    /** Sums about the first value, which makes the mean exact for a constant column. */
    private static double mean(Matrix table, int column) {
        for (int row = 0; row < table.rows(); row++) {
            double first = table.get(row, column);
            if (!Double.isNaN(first)) {
                return first + meanDeviation(table, column, first, false);
            }
        }
        return 0;
    }

    /** Masks the gaps by their bits. They fall unpredictably, and the JIT makes a branch of any test for NaN. */
    private static double meanDeviation(Matrix table, int column, double origin, boolean squared) {
        double sum = 0;
        long count = 0;
        for (int row = 0; row < table.rows(); row++) {
            double deviation = table.get(row, column) - origin;
            long bits = Double.doubleToRawLongBits(squared ? deviation * deviation : deviation);
            long gap = gapMask(bits);
            sum += Double.longBitsToDouble(bits & ~gap);
            count += 1 + gap;
        }
        return count == 0 ? 0 : sum / count;
    }

    /** Writes the positions of the gaps to {@code into}, which has room for all cells, and returns their number. */
    public static int listGaps(double[] cells, int[] into) {
        int count = 0;
        for (int k = 0; k < cells.length; k++) {
            into[count] = k;
            count -= (int) gapMask(Double.doubleToRawLongBits(cells[k]));
        }
        return count;
    }

    /** Returns −1 for the bits of a NaN, and otherwise 0. */
    private static long gapMask(long bits) {
        return (INFINITY_BITS - (bits & Long.MAX_VALUE)) >> 63;
    }

    /** Returns the middle value, or the point halfway between the two middle values. */
    public static double median(double[] column) {
        double[] sorted = sorted(column);
        if (sorted.length == 0) {
            return 0;
        }
        return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }

    /**
     * Returns the commonest value. Among equally common ones it is the middle one, so that a column without repeats is
     * not filled with its minimum.
     */
    public static double mode(double[] column) {
        double[] sorted = sorted(column);
        double[] commonest = new double[sorted.length];
        int ties = 0;
        int longestRun = 0;
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end < sorted.length && sorted[end] == sorted[start]) {
                continue;
            }
            if (end - start > longestRun) {
                longestRun = end - start;
                ties = 0;
            }
            if (end - start == longestRun) {
                commonest[ties++] = sorted[start];
            }
            start = end;
        }
        return ties == 0 ? 0 : commonest[(ties - 1) / 2];
    }

    private static double[] sorted(double[] column) {
        return Arrays.stream(column)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }
}
