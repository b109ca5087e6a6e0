package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Rows dealt into groups by a label.
 *
 * @param codes of each row, numbered from 0; negative for a row without a label
 * @param count more than any code
 */
record Grouping(int[] codes, int count) {
    /** Numbers any labels; NaN is none. */
    static Grouping of(double[] labels) {
        Map<Double, Integer> numbers = new HashMap<>();
        int[] codes = new int[labels.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = Double.isNaN(labels[i]) ? -1 : numbers.computeIfAbsent(labels[i], unseen -> numbers.size());
        }
        return new Grouping(codes, numbers.size());
    }

    /**
     * A one-way analysis of variance.
     *
     * @param size that of a typical group, as the expected mean squares have it
     * @param between the mean square between groups
     */
    record Analysis(int groups, int rows, double size, double between, double within) {
        /** Returns the correlation of two rows of one group. */
        double likeness() {
            double likeness = (between - within) / (between + (size - 1) * within);
            return groups > 1 && rows > groups && likeness > 0 ? likeness : 0;
        }

        /** Returns the F ratio as a normal deviate, by Paulson's approximation. */
        double strength() {
            double first = 2.0 / (9 * (groups - 1));
            double second = 2.0 / (9 * (rows - groups));
            double root = Math.cbrt(between / Math.max(within, 1e-12 * between));
            return ((1 - second) * root - (1 - first)) / Math.sqrt(first + second * root * root);
        }
    }

    double likeness(double[] values) {
        return analyse(values).likeness();
    }

    /** Leaves out the rows without a label or a value. */
    Analysis analyse(double[] values) {
        double[] centred = Cells.centred(values);
        double[] sums = new double[count];
        int[] sizes = new int[count];
        double squares = 0;
        double total = 0;
        int rows = 0;
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] >= 0 && !Double.isNaN(values[i])) {
                sums[codes[i]] += centred[i];
                sizes[codes[i]]++;
                squares += centred[i] * centred[i];
                total += centred[i];
                rows++;
            }
        }
        int groups = 0;
        double explained = 0;
        double squaredSizes = 0;
        for (int g = 0; g < count; g++) {
            if (sizes[g] > 0) {
                groups++;
                explained += sums[g] * sums[g] / sizes[g];
                squaredSizes += (double) sizes[g] * sizes[g];
            }
        }
        return new Analysis(
                groups,
                rows,
                (rows - squaredSizes / rows) / (groups - 1),
                (explained - total * total / rows) / (groups - 1),
                Math.max(0, squares - explained) / (rows - groups));
    }

    /** Returns how many other rows share a row's label, on average. */
    double companions() {
        int[] sizes = new int[count];
        double pairs = 0;
        for (int code : codes) {
            pairs += code < 0 ? 0 : sizes[code]++;
        }
        return 2 * pairs / codes.length;
    }

    Grouping select(long[] positions) {
        return of(Arrays.stream(positions)
                .mapToDouble(i -> codes[(int) i] < 0 ? Double.NaN : codes[(int) i])
                .toArray());
    }
}
