package org.gaplasso.imputers.internal.neighbor;

import java.util.Optional;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;

/**
 * Algorithm 1 of Ke and Honorio, for any number of neighbors.
 *
 * @param center whether moments are taken about the observed means, or about zero as in the paper
 * @param minOverlap the fewest shared rows that make two columns neighbors; if empty, it follows the table's size
 * @param count how many neighbors to combine
 */
record NeighborImputer(boolean center, Optional<Integer> minOverlap, int count, Weighting weighting)
        implements MergeableImputer {
    static final Option<Boolean> CENTER = Option.flag(
                    "center", "Subtract each column's observed mean; false assumes means of zero, as the paper does.")
            .withDefault(true);
    static final Option<Integer> MIN_OVERLAP = Option.integer(
            "min-overlap",
            1,
            Integer.MAX_VALUE,
            "The fewest shared rows that make two columns neighbors. Unset, it is 10, or less under 40 rows.");

    static NeighborImputer of(Options options, int count, Weighting weighting) {
        return new NeighborImputer(options.get(CENTER), options.find(MIN_OVERLAP), count, weighting);
    }

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        double[] means = Observed.means(features, context.workers());
        NeighborGraph graph = graph(PairwiseMoments.about(features, centers(means)), means.length, context);
        Fallbacks.notice(graph, features).ifPresent(context::notice);
        return fitted(graph, means);
    }

    @Override
    public double[] sums(Matrix rows, double[] means) {
        return PairwiseMoments.about(rows, centers(means)).sums();
    }

    @Override
    public FittedImputer fitSums(double[] sums, double[] means, PluginContext context) {
        PairwiseMoments moments = PairwiseMoments.ofSums(sums, centers(means));
        NeighborGraph graph = graph(moments, means.length, context);
        Fallbacks.notice(graph, moments).ifPresent(context::notice);
        return fitted(graph, means.clone());
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return NeighborFill.restore(state, columns);
    }

    private NeighborGraph graph(PairwiseMoments moments, int columns, PluginContext context) {
        int overlap = minOverlap.orElse((int) Math.max(2, Math.min(10, moments.rows() / 4)));
        return new GraphBuilder(moments, overlap, count).build(columns, context.workers());
    }

    private FittedImputer fitted(NeighborGraph graph, double[] means) {
        return new NeighborFill(graph, means, count, weighting);
    }

    private double[] centers(double[] means) {
        return center ? means : new double[means.length];
    }
}
