package org.gaplasso.imputers.internal;

import java.util.Arrays;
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
        return summarize(table, Observed::mean, workers);
    }

    /** Applies {@code summary} to a copy of each column. */
    public static double[] summarize(Matrix table, ToDoubleFunction<double[]> summary, Workers workers) {
        double[] summaries = new double[table.columns()];
        workers.forEach(summaries.length, j -> summaries[j] = summary.applyAsDouble(table.column(j)));
        return summaries;
    }

    /** Returns the mean. It is summed about the first value, which makes it exact for a constant column. */
    public static double mean(double[] column) {
        int first = 0;
        while (first < column.length && Double.isNaN(column[first])) {
            first++;
        }
        return first == column.length ? 0 : column[first] + meanDeviation(column, column[first], false);
    }

    /** Returns the standard deviation, with the number of observed cells as its divisor. */
    public static double spread(double[] column) {
        return Math.sqrt(meanDeviation(column, mean(column), true));
    }

    /** Masks the gaps by their bits. They fall unpredictably, and the JIT makes a branch of any test for NaN. */
    private static double meanDeviation(double[] column, double origin, boolean squared) {
        double sum = 0;
        long count = 0;
        for (double cell : column) {
            double deviation = cell - origin;
            long bits = Double.doubleToRawLongBits(squared ? deviation * deviation : deviation);
            long gap = (INFINITY_BITS - (bits & Long.MAX_VALUE)) >> 63;
            sum += Double.longBitsToDouble(bits & ~gap);
            count += 1 + gap;
        }
        return count == 0 ? 0 : sum / count;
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
