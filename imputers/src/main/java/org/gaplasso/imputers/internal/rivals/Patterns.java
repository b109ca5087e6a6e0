package org.gaplasso.imputers.internal.rivals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;

/** Sorts rows by which cells they lack. */
final class Patterns {
    private Patterns() {}

    /** Returns the rows of each pattern of gaps, in the order of their first rows. */
    static Map<BitSet, int[]> of(Matrix table) {
        Map<BitSet, IntStream.Builder> found = new LinkedHashMap<>();
        for (int i = 0; i < table.rows(); i++) {
            BitSet gaps = new BitSet();
            for (int j = 0; j < table.columns(); j++) {
                gaps.set(j, Double.isNaN(table.get(i, j)));
            }
            found.computeIfAbsent(gaps, unseen -> IntStream.builder()).add(i);
        }
        Map<BitSet, int[]> patterns = new LinkedHashMap<>();
        found.forEach((gaps, rows) -> patterns.put(gaps, rows.build().toArray()));
        return patterns;
    }

    /** Returns the columns whose observed cells differ. No model uses the others. */
    static int[] varying(Matrix table) {
        return IntStream.range(0, table.columns())
                .filter(j -> Arrays.stream(table.column(j))
                                .filter(cell -> !Double.isNaN(cell))
                                .distinct()
                                .limit(2)
                                .count()
                        == 2)
                .toArray();
    }
}
