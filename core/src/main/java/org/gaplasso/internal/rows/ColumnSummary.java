package org.gaplasso.internal.rows;

import java.io.Serializable;

/**
 * The observed cells of one column.
 *
 * @param squares the sum of squared deviations from the mean
 * @param fingerprint equal for columns with the same cells and gaps, and almost surely not otherwise
 * @param gapPrint the same for the gaps alone
 * @param censored how many of the gaps have a limit
 */
public record ColumnSummary(
        long count, double mean, double squares, double min, double max, long fingerprint, long gapPrint, long censored)
        implements Serializable {
    static final ColumnSummary NONE =
            new ColumnSummary(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0, 0);

    /** Sums about the first observed value. That is one of the cells, so little is lost in moving to their mean. */
    static ColumnSummary of(double[] values, long firstRow, int censored) {
        int count = 0;
        long fingerprint = 0;
        long gapPrint = 0;
        double origin = 0;
        double sum = 0;
        double squares = 0;
        double min = NONE.min;
        double max = NONE.max;
        for (int i = 0; i < values.length; i++) {
            // Adding zero makes the two zeros one.
            double value = values[i] + 0.0;
            if (!Double.isNaN(value)) {
                origin = count == 0 ? value : origin;
                count++;
                fingerprint += Partition.mix(Double.doubleToRawLongBits(value) + (firstRow + i) * 0xD1342543DE82EF95L);
                sum += value - origin;
                squares += (value - origin) * (value - origin);
                min = value < min ? value : min;
                max = value > max ? value : max;
            } else {
                gapPrint += Partition.mix(firstRow + i);
            }
        }
        double offset = sum / Math.max(1, count);
        return new ColumnSummary(
                count, origin + offset, Math.max(0, squares - sum * offset), min, max, fingerprint, gapPrint, censored);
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
                fingerprint + other.fingerprint,
                gapPrint + other.gapPrint,
                censored + other.censored);
    }

    /** Returns whether the cells differ by more than rounding. */
    public boolean varies() {
        return count > 1 && max - min > 4 * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
    }

    public double standardDeviation() {
        return varies() ? Math.sqrt(squares / count) : 0;
    }

    /** Returns whether every cell is the least or the greatest: only then is the variance as large as the range allows. */
    public boolean hasTwoValues() {
        return varies() && squares / count > (1 - 1e-10) * (mean - min) * (max - mean);
    }

    /** Returns how many cells of a column of one or two values have the greatest. */
    public long countOfMax() {
        return varies() ? Math.round(count * (mean - min) / (max - min)) : count;
    }
}
