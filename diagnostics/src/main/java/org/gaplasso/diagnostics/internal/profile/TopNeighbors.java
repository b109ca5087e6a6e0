package org.gaplasso.diagnostics.internal.profile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.diagnostics.internal.Overlap;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.gaplasso.numeric.Workers;

/**
 * Finds each column's best predictor among the other columns; its own indicators do not count. The paper's score draws
 * up a short list. It overrates a column that is observed only in unusual rows, so Pearson's correlation over the shared
 * rows decides among them.
 */
final class TopNeighbors {
    private static final int SHORT_LIST = 8;
    /** Enough shared rows to give a correlation to two decimals. */
    private static final int ENOUGH_ROWS = 50_000;

    private final List<Feature> features;
    private final Matrix values;
    private final PairwiseMoments moments;
    private final List<List<Neighbor>> ranked;

    private record Link(int neighbor, double correlation, long rows) {
        /** Returns the size of the correlation less two standard errors, so that a few lucky rows do not win. */
        double strength() {
            return Math.abs(correlation) - 2 * (1 - correlation * correlation) / Math.sqrt((double) rows);
        }
    }

    private TopNeighbors(List<Feature> features, Matrix values, int keep, Workers workers) {
        this.features = features;
        this.values = values;
        this.moments = PairwiseMoments.of(values);
        this.ranked = moments.neighbors(keep, Overlap.minimum(values.rows()), workers);
    }

    static List<Optional<TableProfile.TopNeighbor>> of(
            List<Feature> features, Matrix values, List<SourceColumn> columns, Workers workers) {
        int mostIndicators = columns.stream()
                .mapToInt(column -> column.features().length)
                .max()
                .orElse(1);
        TopNeighbors finder = new TopNeighbors(features, values, mostIndicators + SHORT_LIST, workers);
        return columns.stream().map(finder::best).toList();
    }

    private Optional<TableProfile.TopNeighbor> best(SourceColumn column) {
        return Arrays.stream(column.features())
                .boxed()
                .flatMap(feature -> shortList(feature, column))
                .max(Comparator.comparingDouble(Link::strength))
                .map(link ->
                        new TableProfile.TopNeighbor(features.get(link.neighbor).column(), link.correlation));
    }

    private Stream<Link> shortList(int feature, SourceColumn column) {
        return ranked.get(feature).stream()
                .filter(neighbor -> !features.get(neighbor.column()).column().equals(column.name()))
                .limit(SHORT_LIST)
                .map(neighbor -> link(feature, neighbor.column()));
    }

    private Link link(int feature, int neighbor) {
        int stride = (int) Math.max(1, moments.overlap(feature, neighbor) / ENOUGH_ROWS);
        SimpleRegression line = new SimpleRegression();
        for (int row = 0, shared = 0; row < values.rows(); row++) {
            double x = values.get(row, neighbor);
            double y = values.get(row, feature);
            if (!Double.isNaN(x + y) && shared++ % stride == 0) {
                line.addData(x, y);
            }
        }
        return new Link(neighbor, Double.isNaN(line.getR()) ? 0 : line.getR(), line.getN());
    }
}
