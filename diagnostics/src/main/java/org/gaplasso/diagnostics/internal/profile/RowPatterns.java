package org.gaplasso.diagnostics.internal.profile;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Groups rows by the columns they lack. A row is known by a 64-bit hash of that set, so that width costs no memory. */
final class RowPatterns {
    private static final int SHOWN = 10;

    private final List<SourceColumn> columns;
    private final Map<Long, Tally> tallies = new HashMap<>();

    private record Tally(int firstRow, int rows) {}

    RowPatterns(List<SourceColumn> columns, int rows) {
        this.columns = columns;
        long[] hashes = new long[rows];
        SplittableRandom keys = new SplittableRandom(0);
        for (SourceColumn column : columns) {
            long key = keys.nextLong();
            for (int row = 0; row < rows; row++) {
                hashes[row] ^= column.isObserved(row) ? 0 : key;
            }
        }
        for (int row = 0; row < rows; row++) {
            tallies.merge(
                    hashes[row],
                    new Tally(row, 1),
                    (earlier, one) -> new Tally(earlier.firstRow(), earlier.rows() + 1));
        }
    }

    int completeRows() {
        return tallies.getOrDefault(0L, new Tally(0, 0)).rows();
    }

    int distinct() {
        return tallies.size();
    }

    List<TableProfile.Pattern> commonest() {
        return tallies.values().stream()
                .sorted(Comparator.comparingInt(Tally::rows).reversed().thenComparingInt(Tally::firstRow))
                .limit(SHOWN)
                .map(tally -> new TableProfile.Pattern(missingIn(tally.firstRow()), tally.rows()))
                .toList();
    }

    private List<String> missingIn(int row) {
        return columns.stream()
                .filter(column -> !column.isObserved(row))
                .map(SourceColumn::name)
                .toList();
    }
}
