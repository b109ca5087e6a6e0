package org.gaplasso.diagnostics.internal.profile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;

/**
 * A column of the table and the rows in which it is observed.
 *
 * @param features the indices of the features read from it
 * @param mask a bit for each row, set where the column has no gap
 * @param count the number of set bits
 * @param censored how many of those cells give only a limit
 */
record SourceColumn(String name, boolean numeric, int[] features, long[] mask, int count, int censored) {
    static List<SourceColumn> of(List<Feature> features, Matrix values, Workers workers) {
        List<List<Integer>> groups = List.copyOf(IntStream.range(0, features.size())
                .boxed()
                .collect(Collectors.groupingBy(j -> features.get(j).column(), LinkedHashMap::new, Collectors.toList()))
                .values());
        SourceColumn[] columns = new SourceColumn[groups.size()];
        workers.forEach(columns.length, c -> {
            int[] members = groups.get(c).stream().mapToInt(Integer::intValue).toArray();
            columns[c] = read(features.get(members[0]), members, values);
        });
        return List.of(columns);
    }

    /** Indicators of one column share their gaps, so the first speaks for all. */
    private static SourceColumn read(Feature first, int[] members, Matrix values) {
        BitSet observed = new BitSet(values.rows());
        int censored = 0;
        for (int row = 0; row < values.rows(); row++) {
            if (!Double.isNaN(values.get(row, members[0]))) {
                observed.set(row);
            } else if (values.isCensored(row, members[0])) {
                observed.set(row);
                censored++;
            }
        }
        long[] mask = Arrays.copyOf(observed.toLongArray(), values.rows() / Long.SIZE + 1);
        return new SourceColumn(
                first.column(), first.levels().isEmpty(), members, mask, observed.cardinality(), censored);
    }

    boolean isObserved(int row) {
        return (mask[row / Long.SIZE] >>> (row % Long.SIZE) & 1) != 0;
    }

    boolean meets(SourceColumn other) {
        for (int word = 0; word < mask.length; word++) {
            if ((mask[word] & other.mask[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of rows in which exactly one of the two columns is observed. */
    int disagreements(SourceColumn other) {
        int rows = 0;
        for (int word = 0; word < mask.length; word++) {
            rows += Long.bitCount(mask[word] ^ other.mask[word]);
        }
        return rows;
    }

    static List<String> names(List<SourceColumn> columns) {
        return columns.stream().map(SourceColumn::name).toList();
    }
}
