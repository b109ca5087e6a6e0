package org.gaplasso.internal.evidence;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/**
 * Least squares on the support S, and what adding or swapping in each other feature would do to it. With K the inverse
 * of G on S, feature j has the regression b = K·G(S,j) on the support, and keeps the variance G(j,j) − bᵀG(S,j) as its
 * own. Figures are on the problem's scale; "member" means a position in the support.
 */
final class Refit {
    /** Two outsiders this alike are one candidate, not two that could cancel. */
    private static final double COPY = 1e-3;

    private final LassoProblem problem;
    private final int[] support;
    private final double[][] withSupport;
    private final double[][] inverse;
    private final double[] coefficients;
    private final double[][] regressions;
    private final double[] ownVariance;
    private final double[] residualCorrelation;
    private final double errorScale;

    Refit(LassoProblem problem, int[] support, double rows, Workers workers) {
        int p = problem.features();
        this.support = support;
        this.problem = problem;
        withSupport = new double[p][support.length];
        workers.forEach(support.length, member -> {
            double[] column = problem.gramColumn(support[member]);
            for (int j = 0; j < p; j++) {
                withSupport[j][member] = column[j];
            }
        });
        inverse = Sweep.inverse(
                Arrays.stream(support).mapToObj(j -> withSupport[j]).toArray(double[][]::new));
        double[] correlations =
                Arrays.stream(support).mapToDouble(problem::correlation).toArray();
        coefficients = Sweep.times(inverse, correlations);
        regressions = new double[p][];
        ownVariance = new double[p];
        residualCorrelation = new double[p];
        workers.forEach(p, j -> {
            regressions[j] = Sweep.times(inverse, withSupport[j]);
            double own = problem.gram(j, j) - Kernels.dot(regressions[j], withSupport[j], support.length);
            if (own > Sweep.SPANNED * problem.gram(j, j)) {
                ownVariance[j] = own;
                residualCorrelation[j] =
                        problem.correlation(j) - Kernels.dot(coefficients, withSupport[j], support.length);
            }
        });
        double total = problem.responseMeanSquare();
        double residual = total - Kernels.dot(coefficients, correlations, support.length);
        errorScale = Sweep.errorScale(residual, total, rows, support.length);
    }

    /** Returns the feature's coefficient in the refit, or what it would be if the feature were added. */
    double estimate(int feature) {
        int member = Arrays.binarySearch(support, feature);
        if (member >= 0) {
            return coefficients[member];
        }
        return ownVariance[feature] > 0 ? residualCorrelation[feature] / ownVariance[feature] : 0;
    }

    /** Returns the standard error of {@link #estimate} for a support fixed in advance; infinite if spanned. */
    double standardError(int feature) {
        int member = Arrays.binarySearch(support, feature);
        return standardErrorOf(member >= 0 ? memberVariance(member) : ownVariance[feature]);
    }

    /** Returns the standard error of the coefficient of a feature with this much variance of its own. */
    double standardErrorOf(double own) {
        return own > 0 ? Math.sqrt(errorScale / own) : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the largest coefficient of an outsider that lies within {@code margin} standard errors of its estimate
     * when it is added alone or with any one other outsider. Two correlated features with opposite effects can hide each
     * other, and show only together.
     */
    double largestPlausible(int outsider, double margin) {
        double largest = Math.abs(estimate(outsider)) + margin * standardError(outsider);
        for (int other = 0; !problem.hasColumns() && other < ownVariance.length; other++) {
            if (other == outsider || ownVariance[other] == 0) {
                continue;
            }
            double shared = problem.gram(outsider, other)
                    - Kernels.dot(regressions[outsider], withSupport[other], support.length);
            double own = ownVariance[outsider] - shared * shared / ownVariance[other];
            if (own > COPY * ownVariance[outsider] && own > 0) {
                double estimate = (residualCorrelation[outsider] - shared * estimate(other)) / own;
                largest = Math.max(largest, Math.abs(estimate) + margin * standardErrorOf(own));
            }
        }
        return largest;
    }

    /** Returns the estimate in standard errors. */
    double strength(int feature) {
        double estimate = estimate(feature);
        return estimate == 0 ? 0 : estimate / standardError(feature);
    }

    /** Returns the squared correlation of a member and an outsider, given the other members. */
    double overlap(int member, int outsider) {
        double shared = shared(member, outsider) * regressions[outsider][member];
        return shared > Sweep.SPANNED * memberVariance(member) ? shared / (shared + ownVariance[outsider]) : 0;
    }

    /** Returns the rise in −2·log-likelihood if the outsider took the member's place. Needs some {@link #overlap}. */
    double swapCost(int member, int outsider) {
        double shared = shared(member, outsider);
        double lost = coefficients[member] * coefficients[member] * memberVariance(member);
        double correlation = residualCorrelation[outsider] + shared * coefficients[member];
        double regained = correlation * correlation / (ownVariance[outsider] + shared * regressions[outsider][member]);
        return (lost - regained) / errorScale;
    }

    /** The covariance of a member and an outsider, given the other members. */
    private double shared(int member, int outsider) {
        return regressions[outsider][member] * memberVariance(member);
    }

    /** The variance of a member, given the other members. */
    private double memberVariance(int member) {
        return inverse[member][member] > 0 ? 1 / inverse[member][member] : 0;
    }
}
