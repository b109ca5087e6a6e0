package org.gaplasso.diagnostics.internal.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds columns that go missing together. Each joins the first block whose first column has nearly its gaps. */
final class Blocks {
    /** The least correlation between two columns' being missing. It lets a column of a block have gaps of its own. */
    private static final double MIN_CORRELATION = 0.8;

    private Blocks() {}

    static List<TableProfile.Block> of(List<SourceColumn> columns, int rows) {
        List<List<SourceColumn>> groups = new ArrayList<>();
        List<SourceColumn> leaders = new ArrayList<>();
        for (SourceColumn column : columns) {
            // One shared gap is too often chance.
            if (column.count() > 0 && column.count() < rows - 1) {
                int group = 0;
                while (group < leaders.size() && !coincide(leaders.get(group), column, rows)) {
                    group++;
                }
                if (group == leaders.size()) {
                    leaders.add(column);
                    groups.add(new ArrayList<>());
                }
                groups.get(group).add(column);
            }
        }
        return groups.stream()
                .filter(group -> group.size() > 1)
                .map(group -> new TableProfile.Block(SourceColumn.names(group), rowsLackingAll(group, rows)))
                .sorted(Comparator.comparingLong(
                        block -> -(long) block.rows() * block.columns().size()))
                .toList();
    }

    private static boolean coincide(SourceColumn first, SourceColumn second, double rows) {
        double left = first.count();
        double right = second.count();
        double both = (left + right - first.disagreements(second)) / 2;
        double covariance = rows * both - left * right;
        double variances = left * (rows - left) * right * (rows - right);
        return covariance * Math.abs(covariance) >= MIN_CORRELATION * MIN_CORRELATION * variances;
    }

    private static int rowsLackingAll(List<SourceColumn> group, int rows) {
        BitSet anyObserved = new BitSet(rows);
        group.forEach(column -> anyObserved.or(BitSet.valueOf(column.mask())));
        return rows - anyObserved.cardinality();
    }
}
