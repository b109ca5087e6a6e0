package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/**
 * The alternating direction method of multipliers, on columns scaled to unit size. The loss gets a copy x of the
 * coefficients and the penalty a copy z, and the multipliers m pull them together:
 *
 * <pre>
 * x ← (G + ρI)⁻¹(c + ρz − m),   z ← soft-threshold(x + m/ρ, λf/ρ),   m ← m + ρ(x − z)
 * </pre>
 *
 * The answer is z, whose zeros are exact.
 */
final class AdmmIteration {
    /** Overshooting with x is the usual cure for ADMM's slow approach. */
    private static final double RELAXATION = 1.6;

    /** ρ changes when one relative residual is this many times the other: seldom, as it costs a factorisation. */
    private static final double IMBALANCE = 10;

    private static final int STEPS_PER_REVIEW = 10;
    private static final double MIN_RHO = 1e-6;
    private static final double MAX_RHO = 1e6;

    private final LassoProblem problem;
    private final RidgeSystem system;
    private final double[] scales;
    private final double[] sparse;
    private final double[] multipliers;
    private double rho = 1;
    private int steps;

    AdmmIteration(LassoProblem problem, Workers workers) {
        this.problem = problem;
        this.scales = new double[problem.features()];
        Arrays.setAll(scales, j -> problem.gram(j, j) > 0 ? Math.sqrt(problem.gram(j, j)) : 1);
        this.system = new RidgeSystem(problem, scales, workers);
        this.sparse = new double[scales.length];
        this.multipliers = new double[scales.length];
    }

    /** Moves to the given coefficients, with the multipliers that they would have if they were optimal at λ. */
    void restart(double[] coefficients, double lambda) {
        double[] gradient = problem.residualCorrelations(coefficients);
        for (int j = 0; j < scales.length; j++) {
            double limit = lambda * problem.penaltyFactor(j);
            sparse[j] = coefficients[j] * scales[j];
            multipliers[j] = Math.max(-limit, Math.min(limit, gradient[j])) / scales[j];
        }
    }

    void step(double lambda) {
        double[] smooth = new double[scales.length];
        Arrays.setAll(smooth, j -> problem.correlation(j) / scales[j] + rho * sparse[j] - multipliers[j]);
        system.solve(smooth, rho);
        double[] before = sparse.clone();
        for (int j = 0; j < scales.length; j++) {
            double point = RELAXATION * smooth[j] + (1 - RELAXATION) * sparse[j] + multipliers[j] / rho;
            double threshold = lambda * problem.penaltyFactor(j) / scales[j] / rho;
            sparse[j] = Math.abs(point) > threshold ? point - Math.copySign(threshold, point) : 0;
            multipliers[j] = rho * (point - sparse[j]);
        }
        if (++steps % STEPS_PER_REVIEW == 0) {
            balance(smooth, before);
        }
    }

    double[] coefficients() {
        double[] coefficients = new double[scales.length];
        Arrays.setAll(coefficients, j -> sparse[j] / scales[j]);
        return coefficients;
    }

    /** Raises ρ when x and z stay apart, and lowers it when z keeps moving. */
    private void balance(double[] smooth, double[] before) {
        double[] zero = new double[scales.length];
        double primal = distance(smooth, sparse) / Math.max(distance(smooth, zero), distance(sparse, zero));
        double dual = rho * distance(before, sparse) / distance(multipliers, zero);
        if (primal > IMBALANCE * dual || dual > IMBALANCE * primal) {
            double change = Math.max(1 / IMBALANCE, Math.min(IMBALANCE, Math.sqrt(primal / dual)));
            rho = Math.max(MIN_RHO, Math.min(MAX_RHO, rho * change));
        }
    }

    private static double distance(double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < from.length; j++) {
            sum += (from[j] - to[j]) * (from[j] - to[j]);
        }
        return Math.sqrt(sum);
    }
}
