package org.gaplasso.internal.checks;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * The values beyond which a column's cells are no longer its tail. They lie {@value #REACH} times as far from the median
 * as its outer deciles, which is about 8 deviations of a normal column. A positive column gets room for a lognormal tail.
 */
record Fence(double low, double median, double high) implements Serializable {
    static final Fence NONE = new Fence(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

    private static final int REACH = 6;
    private static final double REACH_OF_LOGARITHMS = 3.2;

    /** A wild cell is this many times as far out as every tame one. */
    private static final double LEAP = 2;

    /** More cells than this share are a second population, and no slips. */
    private static final double FEW = 0.06;

    private static final int MOST_CELLS = 500;
    private static final int FEWEST_ON_A_SIDE = 5;

    /** One value, and the position of its row among all rows. */
    record Cell(long position, double value) implements Serializable {}

    static Fence around(double[] cells) {
        double[] sorted = Cells.sortedSample(cells, MOST_CELLS);
        if (sorted.length == 0) {
            return NONE;
        }
        double median = sorted[sorted.length / 2];
        int below = 0;
        int above = 0;
        for (double value : sorted) {
            below += value < median ? 1 : 0;
            above += value > median ? 1 : 0;
        }
        // Cells at the median do not count, or a column of mostly zeros would have no spread.
        double down = below < FEWEST_ON_A_SIDE ? 0 : median - sorted[below / 5];
        double up = above < FEWEST_ON_A_SIDE ? 0 : sorted[sorted.length - 1 - above / 5] - median;
        if (down + up == 0) {
            return NONE;
        }
        double high = median + REACH * (up > 0 ? Math.max(up, down / 2) : down);
        if (sorted[0] >= 0 && median > 0) {
            high = Math.max(high, median * Math.pow(1 + up / median, REACH_OF_LOGARITHMS));
        }
        return new Fence(median - REACH * Math.max(down, up / 2), median, high);
    }

    /** Returns how far out a value is: 0 at the median, 1 at the fence, and NaN for a gap. */
    double reach(double value) {
        return (value - median) / ((value > median ? high : low) - median);
    }

    /** Returns whether a value is far enough out to be wild, or to make one beyond it tame. */
    boolean isNear(double value) {
        return reach(value) >= 1 / LEAP;
    }

    /** Returns the few cells beyond the fence that a leap parts from the rest of so many rows, given all that are near it. */
    List<Cell> wildAmong(List<Cell> near, long rows) {
        List<Cell> outward = near.stream()
                .sorted(Comparator.comparingDouble(cell -> reach(cell.value())))
                .toList();
        double last = 0;
        for (int k = 0; k < outward.size(); k++) {
            double reach = reach(outward.get(k).value());
            if (reach >= Math.max(1, LEAP * last) && outward.size() - k <= Math.max(2, FEW * rows)) {
                return outward.subList(k, outward.size());
            }
            last = reach;
        }
        return List.of();
    }
}
