package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;

/**
 * Steps 1 to 3 of the paper's construction, for a support S with an invertible Gram matrix and λ > 0. It solves the
 * Lasso on S alone, and reads the dual variable z(j) = xⱼᵀ(y − Xw)/(n·λ·f(j)) off the stationarity conditions.
 */
final class Witness {
    /** A dual variable this close to ±1 is taken to be there. */
    private static final double TIE = 1e-8;

    /** The relative rounding error allowed in a gradient, which a small λ magnifies in z. */
    private static final double ROUNDING = 1e-13;

    private final LassoProblem problem;
    private final double lambda;
    private final int[] support;
    private final SupportGram gram;
    private final double[] coefficients;
    private final double[] gradient;

    /** The support is ascending, and holds every unpenalised feature. */
    Witness(FitContext context, double lambda, int[] support, SupportGram gram) {
        this.problem = context.problem();
        this.lambda = lambda;
        this.support = support;
        this.gram = gram;
        this.coefficients = spread(
                support.length == 0
                        ? new double[0]
                        : polish(context.solve(gram.restrict(problem), lambda).coefficients()));
        this.gradient = problem.residualCorrelations(coefficients);
    }

    /** Returns the restricted solution's coefficient. */
    double coefficient(int feature) {
        return coefficients[feature];
    }

    /** Returns the penalised features of S that the restricted solution sets to zero. */
    int[] dropped() {
        return Arrays.stream(support)
                .filter(j -> coefficients[j] == 0 && problem.penaltyFactor(j) > 0)
                .toArray();
    }

    /** Returns the features outside S, nearest to entering first. */
    int[] outsiders() {
        return Arrays.stream(Features.others(support, coefficients.length))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(dual(j))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns z for a feature outside S. */
    double dual(int feature) {
        return inDualUnits(gradient[feature], feature);
    }

    /** Returns whether |z| is below 1, at 1 or above 1, as −1, 0 or 1. */
    int compareToBoundary(int feature) {
        double rounding = ROUNDING * Math.sqrt(problem.gram(feature, feature) * problem.responseMeanSquare());
        double excess = Math.abs(dual(feature)) - 1;
        return Math.abs(excess) <= TIE + inDualUnits(rounding, feature) ? 0 : (int) Math.signum(excess);
    }

    /**
     * Returns the paper's z(b) = G(j,S)·G(S,S)⁻¹·z(S) for the features outside S: the part of z that their correlation
     * with S causes. If S is the true support, the rest is z(a), the part that noise and filling errors cause.
     */
    IntToDoubleFunction correlationPart() {
        double[] direction = spread(
                gram.solve(Arrays.stream(support).mapToDouble(j -> gradient[j]).toArray()));
        double[] remainder = problem.residualCorrelations(direction);
        return feature -> inDualUnits(problem.correlation(feature) - remainder[feature], feature);
    }

    private double inDualUnits(double correlation, int feature) {
        return correlation == 0 ? 0 : correlation / (lambda * problem.penaltyFactor(feature));
    }

    /**
     * Once the solver has found the signs, G·w = c − λ·f·sign w gives the solution to rounding error, so that a tie in z
     * is not hidden by the solver's tolerance. A coefficient that changes sign here belongs at zero.
     */
    private double[] polish(double[] solved) {
        double[] right = new double[support.length];
        for (int a = 0; a < support.length; a++) {
            double bound = lambda * problem.penaltyFactor(support[a]);
            if (solved[a] == 0 && bound > 0) {
                return solved;
            }
            right[a] = problem.correlation(support[a]) - Math.copySign(bound, solved[a]);
        }
        double[] exact = gram.solve(right);
        Arrays.setAll(exact, a -> exact[a] * solved[a] < 0 && problem.penaltyFactor(support[a]) > 0 ? 0 : exact[a]);
        return exact;
    }

    private double[] spread(double[] onSupport) {
        double[] all = new double[problem.features()];
        for (int a = 0; a < support.length; a++) {
            all[support[a]] = onSupport[a];
        }
        return all;
    }
}
