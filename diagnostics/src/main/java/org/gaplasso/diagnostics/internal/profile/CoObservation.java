package org.gaplasso.diagnostics.internal.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The graph that joins two columns if some row holds both. Its edges are visited once and never stored. */
final class CoObservation {
    private static final int PAIRS_LISTED = 1000;

    private final List<SourceColumn> columns;
    private final int[] parents;
    private final List<TableProfile.Pair> numericPairs = new ArrayList<>();
    private final List<TableProfile.Pair> otherPairs = new ArrayList<>();
    private long count;
    private long numericCount;

    CoObservation(List<SourceColumn> all) {
        columns = all.stream().filter(column -> column.count() > 0).toList();
        parents = IntStream.range(0, columns.size()).toArray();
        for (int first = 0; first < parents.length; first++) {
            for (int second = first + 1; second < parents.length; second++) {
                if (columns.get(first).meets(columns.get(second))) {
                    parents[root(second)] = root(first);
                } else {
                    addNeverTogether(columns.get(first), columns.get(second));
                }
            }
        }
    }

    TableProfile.NeverTogether neverTogether() {
        return new TableProfile.NeverTogether(
                count,
                numericCount,
                Stream.concat(numericPairs.stream(), otherPairs.stream())
                        .limit(PAIRS_LISTED)
                        .toList());
    }

    List<List<String>> components() {
        Map<Integer, List<SourceColumn>> byRoot = new LinkedHashMap<>();
        for (int c = 0; c < parents.length; c++) {
            byRoot.computeIfAbsent(root(c), root -> new ArrayList<>()).add(columns.get(c));
        }
        return byRoot.values().stream()
                .map(SourceColumn::names)
                .sorted(Comparator.comparingInt(names -> -names.size()))
                .toList();
    }

    private void addNeverTogether(SourceColumn first, SourceColumn second) {
        boolean numeric = first.numeric() && second.numeric();
        count++;
        numericCount += numeric ? 1 : 0;
        List<TableProfile.Pair> listed = numeric ? numericPairs : otherPairs;
        if (listed.size() < PAIRS_LISTED) {
            listed.add(new TableProfile.Pair(first.name(), second.name(), numeric));
        }
    }

    private int root(int column) {
        int current = column;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }
}
