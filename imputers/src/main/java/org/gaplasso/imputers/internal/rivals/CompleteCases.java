package org.gaplasso.imputers.internal.rivals;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.PluginContext;

/** Leaves out every row with a gap in a column that varies. */
final class CompleteCases extends FillingNewRows {
    private static final int MOST_NAMED = 5;

    private final int fewestRows;

    CompleteCases(int fewestRows) {
        this.fewestRows = fewestRows;
    }

    @Override
    public Optional<int[]> rowsToFit(Matrix features, PluginContext context) {
        Map<String, BitSet> gapsByColumn = new LinkedHashMap<>();
        for (int j : Patterns.varying(features)) {
            BitSet gaps = gapsByColumn.computeIfAbsent(context.featureName(j), unseen -> new BitSet());
            IntStream.range(0, features.rows())
                    .filter(i -> Double.isNaN(features.get(i, j)))
                    .forEach(gaps::set);
        }
        BitSet lost = new BitSet();
        gapsByColumn.values().forEach(lost::or);
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        int[] kept =
                IntStream.range(0, features.rows()).filter(i -> !lost.get(i)).toArray();
        String costliest = "The columns that cost most rows: " + costliest(gapsByColumn) + ".";
        if (kept.length < fewestRows) {
            throw new InputException("Only " + kept.length + " of " + features.rows() + " rows have no gap, and"
                    + " complete-cases needs " + fewestRows + ". " + costliest
                    + " Drop such columns, or use --preset default, which keeps every row.");
        }
        context.notice(new Notice(
                "incomplete-rows",
                "Left out " + lost.cardinality() + " of " + features.rows() + " rows with a gap. " + costliest,
                lost.cardinality() > kept.length));
        return Optional.of(kept);
    }

    private static String costliest(Map<String, BitSet> gapsByColumn) {
        return gapsByColumn.entrySet().stream()
                .filter(column -> !column.getValue().isEmpty())
                .sorted(Comparator.comparingInt(column -> -column.getValue().cardinality()))
                .limit(MOST_NAMED)
                .map(column -> column.getKey() + " (" + column.getValue().cardinality() + ")")
                .collect(Collectors.joining(", "));
    }
}
