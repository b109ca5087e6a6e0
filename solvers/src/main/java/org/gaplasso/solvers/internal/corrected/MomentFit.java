package org.gaplasso.solvers.internal.corrected;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.spi.LassoProblem;

/**
 * Least squares on some features of a problem of pairwise moments. Each moment rests on other rows, so their errors do not
 * cancel as those of complete rows do, and the residual says little of them. The standard errors are a sandwich estimate.
 *
 * @param strengths each coefficient's square over its variance; infinite for a forced feature
 */
record MomentFit(int[] support, double[] coefficients, double[] strengths) {
    static MomentFit of(LassoProblem problem, ObservedMoments moments, int[] wanted) {
        SubsetCholesky factor = new SubsetCholesky(problem::gram);
        IntStream.concat(
                        IntStream.range(0, problem.features()).filter(j -> problem.penaltyFactor(j) == 0),
                        Arrays.stream(wanted))
                .distinct()
                .forEach(factor::add);
        int[] support = factor.members();
        double[] coefficients = factor.solve(
                Arrays.stream(support).mapToDouble(problem::correlation).toArray());
        double spread = moments.spread(problem.features());
        double[] standard = Arrays.stream(coefficients)
                .map(value -> spread > 0 ? value / spread : 0)
                .toArray();
        double[][] influences = Arrays.stream(support)
                .mapToObj(j -> moments.influences(j, support, standard))
                .toArray(double[][]::new);
        double[][] inverse = factor.inverse();
        double freedom = Math.max(0, 1 - (support.length + 1.0) / problem.rows());
        double[] strengths = new double[support.length];
        for (int k = 0; k < support.length; k++) {
            double[] errors = new double[influences[k].length];
            for (int other = 0; other < support.length; other++) {
                Kernels.addScaled(inverse[k][other], influences[other], errors, errors.length);
            }
            // Below the floor an error is rounding, which would make any coefficient look certain.
            double variance = Math.max(1e-12, Kernels.dot(errors, errors, errors.length));
            strengths[k] = problem.penaltyFactor(support[k]) == 0
                    ? Double.POSITIVE_INFINITY
                    : freedom * standard[k] * standard[k] / variance;
        }
        return new MomentFit(support, coefficients, strengths);
    }

    int clearing(double bar) {
        return (int)
                Arrays.stream(strengths).filter(strength -> strength >= bar).count();
    }

    /** Drops the weakest feature and refits, until all clear the bar. */
    MomentFit pruned(LassoProblem problem, ObservedMoments moments, double bar) {
        MomentFit fit = this;
        while (fit.clearing(bar) < fit.support.length) {
            int weakest = fit.weakest();
            fit = of(
                    problem,
                    moments,
                    Arrays.stream(fit.support).filter(j -> j != weakest).toArray());
        }
        return fit;
    }

    private int weakest() {
        return support[
                IntStream.range(0, support.length)
                        .boxed()
                        .min(Comparator.comparingDouble(k -> strengths[k]))
                        .orElseThrow()];
    }
}
