package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.imputers.internal.Observed;
import org.jspecify.annotations.Nullable;

/**
 * Rows that lack the same columns, and so share one factorisation.
 *
 * @param missing the columns that they lack, ascending
 * @param rows their positions
 */
record Pattern(int[] missing, List<Integer> rows) {
    private record Key(int[] missing) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(missing, key.missing);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(missing);
        }
    }

    /** Groups rows by their NaN cells, in order of first appearance, and sets those cells to zero. */
    static List<Pattern> extract(double[][] rows) {
        Map<Key, Pattern> patterns = new LinkedHashMap<>(2 * rows.length);
        int[] gaps = new int[rows.length == 0 ? 0 : rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            int[] missing = Arrays.copyOf(gaps, Observed.listGaps(row, gaps));
            for (int j : missing) {
                row[j] = 0;
            }
            patterns.computeIfAbsent(new Key(missing), unseen -> new Pattern(missing, new ArrayList<>(1)))
                    .rows
                    .add(i);
        }
        return List.copyOf(patterns.values());
    }

    /** Returns those of some ascending columns that these rows hold. */
    int[] observedAmong(int[] columns) {
        int[] observed = new int[columns.length];
        int count = 0;
        int gap = 0;
        for (int j : columns) {
            while (gap < missing.length && missing[gap] < j) {
                gap++;
            }
            if (gap == missing.length || missing[gap] != j) {
                observed[count++] = j;
            }
        }
        return Arrays.copyOf(observed, count);
    }

    /** Writes the row's deviations from {@code mean} to {@code out}, with zero in the gaps. */
    void deviations(double[] row, double[] mean, double[] out) {
        for (int j = 0; j < row.length; j++) {
            out[j] = row[j] - mean[j];
        }
        for (int j : missing) {
            out[j] = 0;
        }
    }
}
