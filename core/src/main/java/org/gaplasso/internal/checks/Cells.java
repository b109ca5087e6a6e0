package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gaplasso.internal.model.Gaps;

/** Small statistics of columns in which NaN is a gap. */
final class Cells {
    private Cells() {}

    /** Returns the observed values of at most {@code most} evenly spaced cells, ascending. */
    static double[] sortedSample(double[] cells, int most) {
        int[] seen = complete(cells);
        double[] taken = new double[Math.min(most, seen.length)];
        for (int k = 0; k < taken.length; k++) {
            taken[k] = cells[seen[(int) (((k + 1L) * seen.length - 1) / taken.length)]];
        }
        Arrays.sort(taken);
        return taken;
    }

    static double[] map(double[] cells, DoubleUnaryOperator change) {
        double[] changed = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            changed[i] = Double.isNaN(cells[i]) ? Double.NaN : change.applyAsDouble(cells[i]);
        }
        return changed;
    }

    /** Returns the rows in which all columns are observed. */
    static int[] complete(double[]... columns) {
        int[] rows = new int[columns[0].length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = i;
        }
        int count = rows.length;
        for (double[] column : columns) {
            count = keepObserved(column, rows, count);
        }
        return Arrays.copyOf(rows, count);
    }

    /** Moves those of the first {@code count} rows that a column holds to the front, and returns their number. */
    private static int keepObserved(double[] column, int[] rows, int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int row = rows[k];
            rows[kept] = row;
            kept += 1 - Gaps.mark(column[row]);
        }
        return kept;
    }

    /** Returns the correlation over the rows that have both; 0 if either is constant there. */
    static double correlation(double[] first, double[] second) {
        int count = 0;
        int origin = -1;
        double sumX = 0;
        double sumY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < first.length; i++) {
            if (!Double.isNaN(first[i] + second[i])) {
                origin = origin < 0 ? i : origin;
                double x = first[i] - first[origin];
                double y = second[i] - second[origin];
                count++;
                sumX += x;
                sumY += y;
                xx += x * x;
                xy += x * y;
                yy += y * y;
            }
        }
        double spreads = Math.sqrt(xx - sumX * sumX / count) * Math.sqrt(yy - sumY * sumY / count);
        return spreads > 0 ? (xy - sumX * sumY / count) / spreads : 0;
    }

    /** Returns the ranks, from 0, of cells without gaps. Ties share their mean rank. */
    static double[] ranks(double[] cells) {
        double[] sorted = cells.clone();
        Arrays.sort(sorted);
        return map(cells, cell -> (countBelow(sorted, cell) + countBelow(sorted, Math.nextUp(cell)) - 1) / 2.0);
    }

    private static int countBelow(double[] sorted, double value) {
        int from = 0;
        int to = sorted.length;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (sorted[middle] < value) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    /** Returns the cells less their mean, with 0 for a gap. */
    static double[] centred(double[] cells) {
        double sum = 0;
        int count = 0;
        for (double cell : cells) {
            if (!Double.isNaN(cell)) {
                sum += cell;
                count++;
            }
        }
        double[] centred = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            centred[i] = Double.isNaN(cells[i]) ? 0 : cells[i] - sum / count;
        }
        return centred;
    }
}
