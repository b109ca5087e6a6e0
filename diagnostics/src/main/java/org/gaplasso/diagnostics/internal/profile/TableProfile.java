package org.gaplasso.diagnostics.internal.profile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;

/**
 * Where a table's gaps are and how well they can be filled. It speaks of the table's own columns: all indicators of a
 * categorical column count as one. Names are always in table order.
 *
 * @param completeRows the number of rows without a gap
 * @param distinctPatterns the number of different sets of columns that rows lack, the empty set included
 * @param patterns the ten commonest of those sets, commonest first
 * @param blocks groups of columns that go missing together, the one with the most missing cells first
 * @param components the groups of columns that shared rows connect, largest first, without wholly missing columns
 */
public record TableProfile(
        int rows,
        int completeRows,
        List<Column> columns,
        int distinctPatterns,
        List<Pattern> patterns,
        List<Block> blocks,
        NeverTogether neverTogether,
        List<List<String>> components) {
    /**
     * One column of the table.
     *
     * @param observed the number of cells with a value
     * @param censored the number of cells that give only a limit, and are no gaps either
     * @param topNeighbor the other column with the paper's highest neighbor score, if any shares enough rows with it
     * @param fillScore the share of its variance that the imputer recovers in held-out cells: 1 is perfect, 0 is as good
     *     as the mean, and less is worse; empty if it is constant or has too few cells to tell
     */
    public record Column(
            String name,
            boolean numeric,
            int observed,
            int censored,
            double observedShare,
            Optional<TopNeighbor> topNeighbor,
            OptionalDouble fillScore) {}

    /** A neighbor, with Pearson's correlation over the shared rows; for a category, that of its closest indicator. */
    public record TopNeighbor(String name, double correlation) {}

    /** The number of rows that lack exactly the columns {@code missing}. */
    public record Pattern(List<String> missing, int rows) {}

    /** Columns whose gaps nearly coincide, and the number of rows that lack them all. */
    public record Block(List<String> columns, int rows) {}

    /**
     * The pairs of columns that share no row, leaving out wholly missing columns.
     *
     * @param numericCount how many of them are pairs of two numeric columns
     * @param pairs at most a thousand of them, numeric pairs first
     */
    public record NeverTogether(long count, long numericCount, List<Pair> pairs) {}

    /** Two columns, and whether both are numeric. */
    public record Pair(String first, String second, boolean numeric) {}

    /**
     * Profiles a table. Counts cover every row; neighbors and fill scores of a very tall table come from a sample.
     *
     * @param pipeline fills copies of the table with some cells hidden, so its listener hears notices about those copies
     */
    public static TableProfile of(List<Feature> features, Matrix values, Pipeline pipeline, Workers workers) {
        List<SourceColumn> sources = SourceColumn.of(features, values, workers);
        Matrix sample = ProfileSample.of(values, sources);
        List<Optional<TopNeighbor>> neighbors = TopNeighbors.of(features, sample, sources, workers);
        List<OptionalDouble> scores = new FillTrial(features, sample, sources).scores(pipeline);
        int rows = values.rows();
        List<Column> columns = IntStream.range(0, sources.size())
                .mapToObj(c -> describe(sources.get(c), rows, neighbors.get(c), scores.get(c)))
                .toList();
        RowPatterns patterns = new RowPatterns(sources, rows);
        CoObservation graph = new CoObservation(sources);
        return new TableProfile(
                rows,
                patterns.completeRows(),
                columns,
                patterns.distinct(),
                patterns.commonest(),
                Blocks.of(sources, rows),
                graph.neverTogether(),
                graph.components());
    }

    private static Column describe(
            SourceColumn source, int rows, Optional<TopNeighbor> neighbor, OptionalDouble score) {
        int observed = source.count() - source.censored();
        return new Column(
                source.name(),
                source.numeric(),
                observed,
                source.censored(),
                (double) observed / Math.max(1, rows),
                neighbor,
                score);
    }
}
