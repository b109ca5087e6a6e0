package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.diagnostics.internal.Overlap;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.gaplasso.numeric.Workers;

/** The paper's conditions that depend on the gaps and on each feature's top neighbor, with σ_X taken as 1. */
final class NeighborConditions {
    /** The right side of Theorem 1's inequality at unit variances. */
    private static final double REQUIRED_LEAD = 5;

    private final Matrix values;
    private final PairwiseMoments moments;
    private final List<List<Neighbor>> neighbors;

    NeighborConditions(Matrix values, Workers workers) {
        this.values = values;
        this.moments = PairwiseMoments.of(values);
        this.neighbors = moments.neighbors(2, Overlap.minimum(values.rows()), workers);
    }

    /** Returns the share of missing cells whose top neighbor is observed; NaN for a complete table. */
    double topNeighborShare() {
        long served = 0;
        long gaps = 0;
        for (int j = 0; j < values.columns(); j++) {
            gaps += gaps(j);
            if (!neighbors.get(j).isEmpty()) {
                int top = neighbors.get(j).get(0).column();
                served += moments.overlap(top, top) - moments.overlap(j, top);
            }
        }
        return (double) served / (double) gaps;
    }

    /** Returns the least, over the features, of ζ(top) − 3ζ(runner-up) − 5. Theorem 1 needs it to be positive. */
    double scoreMargin() {
        return IntStream.range(0, values.columns())
                .mapToDouble(j -> score(j, 0) - 3 * score(j, 1) - REQUIRED_LEAD)
                .min()
                .orElse(Double.NaN);
    }

    /** Returns h_max: the root of the largest σ² + Σ (τ²·Σ(Π,Π) + Σ(i,i))·w(i)² over a row's missing features i. */
    double largestRowNoise(double[] coefficients, double noiseVariance) {
        double[] rowVariances = new double[values.rows()];
        for (int j : Features.support(coefficients)) {
            double added = (1 + score(j, 0)) * Math.pow(coefficients[j] * moments.spread(j), 2);
            for (int row = 0; row < rowVariances.length; row++) {
                rowVariances[row] += Double.isNaN(values.get(row, j)) ? added : 0;
            }
        }
        return Math.sqrt(noiseVariance + Arrays.stream(rowVariances).max().orElse(0));
    }

    /** Returns g_max: the largest spread, on the problem's scale, of an observed or filled cell of the features. */
    double largestSpread(int[] features, double[] scales) {
        return Arrays.stream(features)
                .mapToDouble(j ->
                        moments.spread(j) / scales[j] * Math.max(1, gaps(j) > 0 ? 1.5 * Math.sqrt(score(j, 0)) : 0))
                .max()
                .orElse(0);
    }

    private long gaps(int feature) {
        return moments.rows() - moments.overlap(feature, feature);
    }

    /** Returns ζ at unit variances for the neighbor of the given rank, or 0 if there is none. */
    private double score(int feature, int rank) {
        List<Neighbor> ranked = neighbors.get(feature);
        return rank < ranked.size() ? Math.pow(ranked.get(rank).correlation(), 2) : 0;
    }
}
