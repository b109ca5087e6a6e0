package org.gaplasso.spi;

import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The dual side of one {@link LassoProblem}.
 *
 * <p>With r = y − Xw and g = Xᵀr/n, the point s·r is dual feasible when s|g<sub>j</sub>| ≤ λf<sub>j</sub> for all j, and
 * the gap is then (1 − s)²·rᵀr/(2n) + Σ (λf<sub>j</sub>|w<sub>j</sub>| − s·g<sub>j</sub>w<sub>j</sub>): terms that are
 * never negative, so nothing large cancels. Where λf<sub>j</sub> = 0 only s = 0 would do, so those features are first
 * moved to their optimum, and what that gains is added.
 */
final class DualityGap {
    /** The rounding error allowed in g, relative to the terms that were summed to get it. */
    private static final double ROUNDING = 1e-13;

    /** Huge coefficients that cancel earn no more allowance than this, or a poor answer could pass as rounding. */
    private static final double MAX_TERMS = 1000;

    /** Well above the gradient, at unit scale, that a column set aside as collinear can keep. */
    private static final double LEFTOVER = 1e-4;

    private final LassoProblem problem;
    // Built when first needed. Threads that race build equal values, which is harmless.
    private volatile @Nullable UnpenalisedFit zeroFactorFit;
    private volatile @Nullable UnpenalisedFit zeroLambdaFit;

    DualityGap(LassoProblem problem) {
        this.problem = problem;
    }

    double at(double[] coefficients, double lambda, double[] gradient) {
        double rounding = rounding(coefficients);
        double shrink = shrink(gradient, lambda, rounding, true);
        if (shrink > 0) {
            return gap(coefficients, lambda, gradient, shrink);
        }
        double[] moved = unpenalisedFit(lambda).step(gradient);
        double gain = Kernels.dot(moved, gradient, moved.length) / 2;
        Kernels.addScaled(1, coefficients, moved, moved.length);
        double[] movedGradient = problem.residualCorrelations(moved);
        if (stillSlopes(movedGradient, lambda)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(0, gain) + gap(moved, lambda, movedGradient, shrink(movedGradient, lambda, rounding, false));
    }

    double lambdaMax() {
        double[] gradient = new double[problem.features()];
        boolean anyUnpenalised = false;
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = problem.correlation(j);
            anyUnpenalised |= problem.penaltyFactor(j) == 0;
        }
        if (anyUnpenalised) {
            gradient = problem.residualCorrelations(unpenalisedFit(1).step(gradient));
        }
        double max = 0;
        for (int j = 0; j < gradient.length; j++) {
            if (problem.penaltyFactor(j) > 0) {
                max = Math.max(max, Math.abs(gradient[j]) / problem.penaltyFactor(j));
            }
        }
        return max;
    }

    /** After their fit, unpenalised features keep a gradient only if no table could have given this G and c. */
    private boolean stillSlopes(double[] gradient, double lambda) {
        double limit = LEFTOVER * Math.sqrt(problem.responseMeanSquare());
        return limit > 0
                && IntStream.range(0, gradient.length)
                        .anyMatch(j ->
                                lambda * problem.penaltyFactor(j) == 0 && Math.abs(gradient[j]) > limit * scale(j));
    }

    /** Returns the rounding error in the gradient of a column of unit scale. */
    private double rounding(double[] coefficients) {
        double terms = Math.sqrt(problem.responseMeanSquare());
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                terms += Math.abs(coefficients[j]) * scale(j);
            }
        }
        return ROUNDING * Math.min(terms, MAX_TERMS * Math.sqrt(problem.responseMeanSquare()));
    }

    /** Returns the largest feasible s up to 1. */
    private double shrink(double[] gradient, double lambda, double rounding, boolean includeUnpenalised) {
        double shrink = 1;
        for (int j = 0; j < gradient.length; j++) {
            double limit = lambda * problem.penaltyFactor(j);
            if (Math.abs(gradient[j]) > limit && (limit > 0 || includeUnpenalised)) {
                double certain = Math.abs(gradient[j]) - rounding * scale(j);
                shrink = certain > limit ? Math.min(shrink, limit / certain) : shrink;
            }
        }
        return shrink;
    }

    private double gap(double[] coefficients, double lambda, double[] gradient, double shrink) {
        double error = problem.responseMeanSquare();
        double slack = 0;
        for (int j = 0; j < coefficients.length; j++) {
            double coefficient = coefficients[j];
            if (coefficient != 0) {
                error -= coefficient * (problem.correlation(j) + gradient[j]);
                slack += lambda * problem.penaltyFactor(j) * Math.abs(coefficient) - shrink * gradient[j] * coefficient;
            }
        }
        return (1 - shrink) * (1 - shrink) * Math.max(0, error) / 2 + Math.max(0, slack);
    }

    private double scale(int feature) {
        return Math.sqrt(problem.gram(feature, feature));
    }

    private UnpenalisedFit unpenalisedFit(double lambda) {
        UnpenalisedFit fit = lambda == 0 ? zeroLambdaFit : zeroFactorFit;
        if (fit == null) {
            IntStream free = IntStream.range(0, problem.features()).filter(j -> lambda * problem.penaltyFactor(j) == 0);
            fit = new UnpenalisedFit(problem, free.toArray());
            if (lambda == 0) {
                zeroLambdaFit = fit;
            } else {
                zeroFactorFit = fit;
            }
        }
        return fit;
    }
}
