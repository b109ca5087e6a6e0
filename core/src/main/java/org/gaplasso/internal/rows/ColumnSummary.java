package org.gaplasso.internal.rows;

import java.io.Serializable;

/**
 * The observed cells of one column.
 *
 * @param squares the sum of squared deviations from the mean
 * @param fingerprint equal for columns with the same cells and gaps, and almost surely not otherwise
 */
public record ColumnSummary(long count, double mean, double squares, double min, double max, long fingerprint)
        implements Serializable {
    static final ColumnSummary NONE = new ColumnSummary(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

    /** Summarises {@code values}, which it rearranges. */
    static ColumnSummary of(double[] values, long firstRow) {
        int count = 0;
        long fingerprint = 0;
        for (int i = 0; i < values.length; i++) {
            // Adding zero makes the two zeros one.
            double value = values[i] + 0.0;
            fingerprint += Partition.mix(Double.doubleToLongBits(value) + (firstRow + i) * 0xD1342543DE82EF95L);
            values[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        if (count == 0) {
            return new ColumnSummary(0, 0, 0, NONE.min, NONE.max, fingerprint);
        }
        double offset = 0;
        double min = values[0];
        double max = values[0];
        for (int i = 0; i < count; i++) {
            offset += values[i] - values[0];
            min = values[i] < min ? values[i] : min;
            max = values[i] > max ? values[i] : max;
        }
        double mean = values[0] + offset / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
        }
        return new ColumnSummary(count, mean, squares, min, max, fingerprint);
    }

    ColumnSummary plus(ColumnSummary other) {
        long total = count + other.count;
        double otherShare = total == 0 ? 0 : (double) other.count / total;
        double step = other.mean - mean;
        return new ColumnSummary(
                total,
                mean + step * otherShare,
                squares + other.squares + step * count * otherShare * step,
                Math.min(min, other.min),
                Math.max(max, other.max),
                fingerprint + other.fingerprint);
    }

    /** Returns whether the cells differ by more than rounding. */
    public boolean varies() {
        return count > 1 && max - min > 4 * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
    }

    public double standardDeviation() {
        return varies() ? Math.sqrt(squares / count) : 0;
    }
}
