package org.gaplasso.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;

/**
 * Least squares on the features that carry no penalty. They may be collinear and may outnumber the rows, so their Gram
 * matrix gets a pivoted Cholesky factorisation, which stops at its rank.
 */
final class UnpenalisedFit {
    /** A column lies in the span of others when they leave less than this share of its variance. */
    private static final double RANK_TOLERANCE = 1e-13;

    private final LassoProblem problem;
    private final List<Integer> basis = new ArrayList<>();
    private final List<double[]> factor = new ArrayList<>();

    UnpenalisedFit(LassoProblem problem, int[] features) {
        this.problem = problem;
        double[][] rows = new double[features.length][(int) Math.min(features.length, problem.rows())];
        double[] unexplained = new double[features.length];
        Arrays.setAll(unexplained, i -> problem.gram(features[i], features[i]));
        for (int rank = 0; rank < Math.min(features.length, problem.rows()); rank++) {
            int pivot = leastExplained(features, unexplained);
            if (pivot < 0) {
                break;
            }
            double root = Math.sqrt(unexplained[pivot]);
            unexplained[pivot] = 0;
            rows[pivot][rank] = root;
            for (int i = 0; i < features.length; i++) {
                if (unexplained[i] > 0) {
                    double product = problem.gram(features[pivot], features[i]);
                    rows[i][rank] = (product - Kernels.dot(rows[pivot], rows[i], rank)) / root;
                    unexplained[i] -= rows[i][rank] * rows[i][rank];
                }
            }
            basis.add(features[pivot]);
            factor.add(rows[pivot]);
        }
    }

    private int leastExplained(int[] features, double[] unexplained) {
        int best = -1;
        double bestShare = RANK_TOLERANCE;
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
        int rank = basis.size();
        double[] solved = new double[rank];
        for (int i = 0; i < rank; i++) {
            double[] row = factor.get(i);
            solved[i] = (residualCorrelations[basis.get(i)] - Kernels.dot(row, solved, i)) / row[i];
        }
        double[] step = new double[problem.features()];
        for (int i = rank - 1; i >= 0; i--) {
            double[] row = factor.get(i);
            step[basis.get(i)] = solved[i] / row[i];
            Kernels.addScaled(-solved[i] / row[i], row, solved, i);
        }
        return step;
    }
}
