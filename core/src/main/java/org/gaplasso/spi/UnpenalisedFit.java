package org.gaplasso.spi;

import java.util.Arrays;
import org.gaplasso.numeric.SubsetCholesky;

/**
 * Least squares on the features that carry no penalty. They may be collinear and may outnumber the rows, so they enter
 * the factor least explained first, which stops at their rank.
 */
final class UnpenalisedFit {
    /** A bound on the objective must count every direction that rounding leaves visible. */
    private static final double ROUNDING = 1e-13;

    private final LassoProblem problem;
    private final SubsetCholesky factor;

    UnpenalisedFit(LassoProblem problem, int[] features) {
        this.problem = problem;
        this.factor = new SubsetCholesky(problem::gram);
        int limit = (int) Math.min(features.length, problem.rows());
        double[][] projections = new double[features.length][limit];
        double[] unexplained = new double[features.length];
        Arrays.setAll(unexplained, i -> problem.gram(features[i], features[i]));
        for (int rank = 0; rank < limit; rank++) {
            int pivot = leastExplained(features, unexplained);
            if (pivot < 0 || !factor.add(features[pivot], ROUNDING)) {
                break;
            }
            unexplained[pivot] = 0;
            for (int i = 0; i < features.length; i++) {
                if (unexplained[i] > 0) {
                    projections[i][rank] = problem.gram(features[pivot], features[i]);
                    factor.forward(projections[i], rank);
                    unexplained[i] -= projections[i][rank] * projections[i][rank];
                }
            }
        }
    }

    private int leastExplained(int[] features, double[] unexplained) {
        int best = -1;
        double bestShare = ROUNDING;
        for (int i = 0; i < features.length; i++) {
            double variance = problem.gram(features[i], features[i]);
            if (unexplained[i] > bestShare * variance) {
                best = i;
                bestShare = unexplained[i] / variance;
            }
        }
        return best;
    }

    /** Returns the change in the coefficients, one for each feature of the problem, that zeroes these correlations. */
    double[] step(double[] residualCorrelations) {
        int[] basis = factor.members();
        double[] solved = factor.solve(
                Arrays.stream(basis).mapToDouble(j -> residualCorrelations[j]).toArray());
        double[] step = new double[problem.features()];
        for (int i = 0; i < basis.length; i++) {
            step[basis[i]] = solved[i];
        }
        return step;
    }
}
