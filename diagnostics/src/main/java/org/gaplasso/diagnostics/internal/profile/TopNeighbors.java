package org.gaplasso.diagnostics.internal.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.diagnostics.internal.Overlap;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.gaplasso.numeric.Workers;

/** Finds each column's best predictor among the other columns; its own indicators do not count. */
final class TopNeighbors {
    private TopNeighbors() {}

    static List<Optional<TableProfile.TopNeighbor>> of(
            List<Feature> features, Matrix values, List<SourceColumn> columns, Workers workers) {
        int mostIndicators = columns.stream()
                .mapToInt(column -> column.features().length)
                .max()
                .orElse(1);
        List<List<Neighbor>> ranked =
                PairwiseMoments.of(values).neighbors(mostIndicators, Overlap.minimum(values.rows()), workers);
        return columns.stream()
                .map(column -> best(column, features, ranked, values))
                .toList();
    }

    private static Optional<TableProfile.TopNeighbor> best(
            SourceColumn column, List<Feature> features, List<List<Neighbor>> ranked, Matrix values) {
        List<Link> links = new ArrayList<>();
        for (int feature : column.features()) {
            ranked.get(feature).stream()
                    .filter(neighbor ->
                            !features.get(neighbor.column()).column().equals(column.name()))
                    .findFirst()
                    .ifPresent(neighbor -> links.add(new Link(feature, neighbor)));
        }
        return links.stream()
                .max(Comparator.comparingDouble(link -> Math.abs(link.neighbor().correlation())))
                .map(link -> new TableProfile.TopNeighbor(
                        features.get(link.neighbor().column()).column(), link.correlation(values)));
    }

    private record Link(int feature, Neighbor neighbor) {
        /** Returns Pearson's correlation over the shared rows. Unlike the one that ranks, it stays within ±1. */
        double correlation(Matrix values) {
            Matrix pair = values.selectColumns(feature, neighbor.column());
            int[] shared = IntStream.range(0, pair.rows())
                    .filter(row -> !Double.isNaN(pair.get(row, 0) + pair.get(row, 1)))
                    .toArray();
            double correlation = PairwiseMoments.of(pair.selectRows(shared)).correlation(0, 1);
            return Double.isNaN(correlation) ? 0 : correlation;
        }
    }
}
