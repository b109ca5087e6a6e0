package org.gaplasso.solvers.internal.lasso;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * Least angle regression with the Lasso's drops. While the active features and their signs stay the same, coefficients
 * and gradient are straight lines in λ. So a coefficient reaches zero, or a gradient ±λf, on the way to the target λ
 * exactly when it is past that point at the target. An iteration traces those back, and makes the change that comes
 * first. The lines are computed afresh each time, so errors do not build up along the path.
 */
final class Lars implements PathSolver.Run {
    /** Knots this close, relative to λ, are a tie. Giving it to the first column keeps tied changes from cycling. */
    private static final double TIE = 1e-12;

    private final LassoProblem problem;
    private final Limits limits;
    private final Workers workers;
    private final ActiveSet active;
    private final Gradient gradient;
    private final BitSet collinear = new BitSet();
    private double lambda = Double.POSITIVE_INFINITY;

    /** A feature enters or leaves at this λ. */
    private record Knot(int feature, double lambda) {
        static final Knot NONE = new Knot(-1, -1);

        Knot earlier(Knot other) {
            if (Math.abs(lambda - other.lambda) <= TIE * lambda) {
                return feature < other.feature ? this : other;
            }
            return lambda > other.lambda ? this : other;
        }
    }

    Lars(LassoProblem problem, Limits limits, Workers workers) {
        this.problem = problem;
        this.limits = limits;
        this.workers = workers;
        this.active = new ActiveSet(problem);
        this.gradient = Gradient.of(problem, active, workers);
        for (int j = 0; j < problem.features(); j++) {
            if (problem.penaltyFactor(j) == 0) {
                active.addIfIndependent(j, 1);
            }
        }
    }

    @Override
    public Solution solve(double target) {
        Knot knot = nextKnot(target);
        for (int i = 0; i < limits.maxIterations() && knot.feature() >= 0; i++) {
            pass(knot);
            knot = nextKnot(target);
        }
        if (knot.feature() >= 0) {
            double[] reached = coefficients(knot.lambda());
            return limits.judge(problem, target, reached, problem.dualityGap(reached, target));
        }
        double[] coefficients = coefficients(target);
        double gap = problem.dualityGap(coefficients, target, gradient.values());
        if (!limits.accepts(problem, gap)) {
            // Between columns that differ only in their last digits, the path turns too sharply to follow.
            return new CoordinateDescent(problem, coefficients, limits, workers).solve(target);
        }
        return limits.judge(problem, target, coefficients, gap);
    }

    private Knot nextKnot(double target) {
        double[] atTarget = active.minimiser(target);
        double[] direction = active.direction();
        double rounding = active.rounding(atTarget);
        Knot next = Knot.NONE;
        for (int i = 0; i < active.size(); i++) {
            int feature = active.feature(i);
            double overshoot = -atTarget[i] * active.sign(feature);
            if (problem.penaltyFactor(feature) > 0 && overshoot * active.scale(feature) > rounding) {
                next = next.earlier(knot(feature, target, overshoot, -direction[i] * active.sign(feature)));
            }
        }
        gradient.reset(active.byFeature(atTarget));
        return nextEntry(target, direction, rounding, next);
    }

    /** Returns the first entry on the way to the target, or {@code exit} if that comes before. */
    private Knot nextEntry(double target, double[] direction, double rounding, Knot exit) {
        List<Integer> candidates = new ArrayList<>();
        gradient.visitAll(target, candidates::add);
        IntToDoubleFunction rates = gradient.rates(direction);
        Knot next = exit;
        for (int feature : candidates) {
            double slope = gradient.values()[feature];
            double factor = problem.penaltyFactor(feature);
            double overshoot = Math.abs(slope) - target * factor;
            if (overshoot > rounding * active.scale(feature) && !collinear.get(feature)) {
                next = next.earlier(
                        knot(feature, target, overshoot, factor - Math.signum(slope) * rates.applyAsDouble(feature)));
            }
        }
        return next;
    }

    /** Traces back an overshoot that grows at {@code rate} as λ falls, but no further than the last knot. */
    private Knot knot(int feature, double target, double overshoot, double rate) {
        return new Knot(feature, rate > 0 ? Math.min(lambda, target + overshoot / rate) : lambda);
    }

    private void pass(Knot knot) {
        int feature = knot.feature();
        lambda = knot.lambda();
        if (active.contains(feature)) {
            active.remove(active.position(feature));
            collinear.clear();
        } else if (!active.addIfIndependent(feature, gradient.values()[feature])) {
            collinear.set(feature);
        }
    }

    private double[] coefficients(double at) {
        double[] values = active.minimiser(at);
        double rounding = active.rounding(values);
        for (int i = 0; i < values.length; i++) {
            values[i] = active.mustLeave(active.feature(i), values[i], at, rounding) ? 0 : values[i];
        }
        return active.byFeature(values);
    }
}
