package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;

/** Tells whether a column's values are bands of the target, such as low, borderline and high. */
final class Bands {
    private static final int MOST_BANDS = 12;
    private static final int FEWEST_ROWS = 40;

    /** Around a cut, so many rows or a twentieth of all are looked at on each side. */
    private static final int FEWEST_NEIGHBORS = 8;

    /** In deviations of the target: the most that those rows may span. */
    private static final double CROWDED = 0.7;

    private final double[] target;
    private final int[] ascending;
    private final double deviation;

    /** Takes the target, with its gaps, and the ranks of the rows. */
    Bands(double[] target, double[] ranks) {
        this.target = target;
        long size = target.length;
        ascending = Arrays.stream(Cells.complete(target))
                .mapToLong(i -> Math.round(2 * ranks[i]) * size + i)
                .sorted()
                .mapToInt(key -> (int) (key % size))
                .toArray();
        double[] centred = Cells.centred(target);
        deviation = Math.sqrt(Kernels.dot(centred, centred, centred.length) / ascending.length);
    }

    /** A strong cause can part the target too, but it leaves a valley where a cut goes through a crowd. */
    boolean areCutBy(double[] codes) {
        List<Double> bands = new ArrayList<>();
        List<Integer> cuts = new ArrayList<>();
        double[] values = new double[ascending.length];
        int count = 0;
        double last = Double.NaN;
        for (int row : ascending) {
            if (!Double.isNaN(codes[row])) {
                if (codes[row] != last) {
                    last = codes[row];
                    if (bands.contains(last) || bands.size() == MOST_BANDS) {
                        return false;
                    }
                    bands.add(last);
                    cuts.add(count);
                }
                values[count++] = target[row];
            }
        }
        int rows = count;
        int reach = Math.max(FEWEST_NEIGHBORS, rows / 20);
        return rows >= FEWEST_ROWS
                && cuts.stream()
                        .anyMatch(cut -> cut >= reach
                                && cut + reach <= rows
                                && values[cut] > values[cut - 1]
                                && values[cut + reach - 1] - values[cut - reach] <= CROWDED * deviation);
    }
}
