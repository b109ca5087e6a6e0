package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.spi.LassoProblem;

/**
 * The alternating direction method of multipliers, on columns scaled to unit size. The loss gets a copy x of the
 * coefficients and the penalty a copy z, and the multipliers m pull them together:
 *
 * <pre>
 * x ← (G + ρI)⁻¹(c + ρz − m),   z ← soft-threshold(x + m/ρ, λf/ρ),   m ← m + ρ(x − z)
 * </pre>
 *
 * The answer is z, whose zeros are exact. Only the features of a working set take part; the others stay at zero.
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
    private int[] members = {};
    private int steps;

    AdmmIteration(LassoProblem problem) {
        this.problem = problem;
        this.scales = new double[problem.features()];
        Arrays.setAll(scales, j -> problem.gram(j, j) > 0 ? Math.sqrt(problem.gram(j, j)) : 1);
        this.system = new RidgeSystem((i, j) -> problem.gram(i, j) / scales[i] / scales[j]);
        this.sparse = new double[scales.length];
        this.multipliers = new double[scales.length];
    }

    /** Changes the working set. */
    void focus(BitSet features) {
        for (int j : members) {
            if (!features.get(j)) {
                sparse[j] = 0;
                multipliers[j] = 0;
            }
        }
        system.moveTo(features);
        members = system.members();
    }

    /** Moves to the given coefficients, with the multipliers that they would have if they were optimal at λ. */
    void restart(double[] coefficients, double[] gradient, double lambda) {
        for (int j : members) {
            double limit = lambda * problem.penaltyFactor(j);
            sparse[j] = coefficients[j] * scales[j];
            multipliers[j] = Math.max(-limit, Math.min(limit, gradient[j])) / scales[j];
        }
    }

    void step(double lambda) {
        double rho = system.rho();
        double[] before = byMember(j -> sparse[j]);
        double[] smooth =
                system.solve(byMember(j -> problem.correlation(j) / scales[j] + rho * sparse[j] - multipliers[j]));
        for (int i = 0; i < members.length; i++) {
            int j = members[i];
            double point = RELAXATION * smooth[i] + (1 - RELAXATION) * sparse[j] + multipliers[j] / rho;
            double threshold = lambda * problem.penaltyFactor(j) / scales[j] / rho;
            sparse[j] = Math.abs(point) > threshold ? point - Math.copySign(threshold, point) : 0;
            multipliers[j] = rho * (point - sparse[j]);
        }
        if (++steps % STEPS_PER_REVIEW == 0) {
            balance(smooth, before, byMember(j -> sparse[j]));
        }
    }

    double[] coefficients() {
        double[] coefficients = new double[scales.length];
        for (int j : members) {
            coefficients[j] = sparse[j] / scales[j];
        }
        return coefficients;
    }

    /** Raises ρ when x and z stay apart, and lowers it when z keeps moving. */
    private void balance(double[] smooth, double[] before, double[] after) {
        double[] zero = new double[members.length];
        double primal = distance(smooth, after) / Math.max(distance(smooth, zero), distance(after, zero));
        double dual = system.rho() * distance(before, after) / distance(byMember(j -> multipliers[j]), zero);
        if (primal > IMBALANCE * dual || dual > IMBALANCE * primal) {
            double change = Math.max(1 / IMBALANCE, Math.min(IMBALANCE, Math.sqrt(primal / dual)));
            system.changeRho(Math.max(MIN_RHO, Math.min(MAX_RHO, system.rho() * change)));
        }
    }

    private double[] byMember(IntToDoubleFunction ofFeature) {
        double[] values = new double[members.length];
        Arrays.setAll(values, i -> ofFeature.applyAsDouble(members[i]));
        return values;
    }

    private static double distance(double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < from.length; j++) {
            sum += (from[j] - to[j]) * (from[j] - to[j]);
        }
        return Math.sqrt(sum);
    }
}
