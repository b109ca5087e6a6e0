package org.gaplasso.solvers.internal.lasso;

import java.util.BitSet;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * Least angle regression with the Lasso's drops. While the active features and their signs stay the same, the
 * coefficients are u − λd and the gradient is b + λa, where u is the least-squares fit. An iteration finds the largest λ
 * at which a coefficient reaches zero or a gradient reaches ±λf, and makes that one change. The lines are computed
 * afresh each time, so errors do not build up along the path.
 */
final class Lars implements PathSolver.Run {
    /** Knots this close, relative to λ, are a tie. Giving it to the first column keeps tied changes from cycling. */
    private static final double TIE = 1e-12;

    private final LassoProblem problem;
    private final Limits limits;
    private final Workers workers;
    private final ActiveSet active;
    private final BitSet collinear = new BitSet();
    private Segment segment;
    private double lambda = Double.POSITIVE_INFINITY;

    /** The lines u and d by position, and b and a by feature. */
    private record Segment(double[] fit, double[] direction, double[] base, double[] slope) {
        double[] coefficients(double lambda) {
            double[] coefficients = fit.clone();
            Kernels.addScaled(-lambda, direction, coefficients, coefficients.length);
            return coefficients;
        }
    }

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
        for (int j = 0; j < problem.features(); j++) {
            if (problem.penaltyFactor(j) == 0) {
                active.addIfIndependent(j, 1);
            }
        }
        this.segment = segment(problem, active, workers);
    }

    @Override
    public Solution solve(double target) {
        Knot knot = nextKnot(target);
        for (int i = 0; i < limits.maxIterations() && knot.feature() >= 0; i++) {
            pass(knot);
            knot = nextKnot(target);
        }
        boolean arrived = knot.feature() < 0;
        double[] coefficients = coefficients(arrived ? target : knot.lambda());
        double gap = problem.dualityGap(coefficients, target);
        if (arrived && !limits.accepts(problem, gap)) {
            // Between columns that differ only in their last digits, the path turns too sharply to follow.
            return new CoordinateDescent(problem, coefficients, limits, workers).solve(target);
        }
        return limits.judge(problem, target, coefficients, gap);
    }

    /** Returns the first change on the way to {@code target}. On a line, one is due if it is overdue at the end. */
    private Knot nextKnot(double target) {
        double rounding = active.rounding(segment.coefficients(target));
        Knot next = Knot.NONE;
        for (int i = 0; i < active.size(); i++) {
            int feature = active.feature(i);
            double atTarget = (segment.fit[i] - target * segment.direction[i]) * active.sign(feature);
            if (problem.penaltyFactor(feature) > 0 && atTarget * active.scale(feature) < -rounding) {
                next = next.earlier(knot(
                        feature, segment.fit[i] * active.sign(feature), segment.direction[i] * active.sign(feature)));
            }
        }
        for (int j = 0; j < problem.features(); j++) {
            double atTarget = segment.base[j] + target * segment.slope[j];
            double excess = Math.abs(atTarget) - target * problem.penaltyFactor(j);
            if (excess > 0 && !active.contains(j) && !collinear.get(j) && excess > rounding * active.scale(j)) {
                double sign = Math.signum(atTarget);
                next = next.earlier(
                        knot(j, sign * segment.base[j], problem.penaltyFactor(j) - sign * segment.slope[j]));
            }
        }
        return next;
    }

    /** Returns the knot at the root of {@code offset} − λ·{@code rate}, or here if rounding has put that behind us. */
    private Knot knot(int feature, double offset, double rate) {
        double root = offset / rate;
        return new Knot(feature, root >= 0 && root < lambda ? root : lambda);
    }

    private void pass(Knot knot) {
        int feature = knot.feature();
        if (active.contains(feature)) {
            active.remove(active.position(feature));
            collinear.clear();
        } else if (!active.addIfIndependent(feature, segment.base[feature])) {
            collinear.set(feature);
            return;
        }
        lambda = knot.lambda();
        segment = segment(problem, active, workers);
    }

    private double[] coefficients(double at) {
        double[] values = active.minimiser(at);
        double rounding = active.rounding(values);
        double[] coefficients = new double[problem.features()];
        for (int i = 0; i < values.length; i++) {
            int feature = active.feature(i);
            coefficients[feature] = active.mustLeave(feature, values[i], at, rounding) ? 0 : values[i];
        }
        return coefficients;
    }

    private static Segment segment(LassoProblem problem, ActiveSet active, Workers workers) {
        double[] fit = active.minimiser(0);
        double[] direction = active.direction();
        boolean columns = problem.hasColumns();
        double[] left =
                columns ? problem.response().clone() : problem.residualCorrelations(new double[problem.features()]);
        double[] rate = new double[left.length];
        for (int i = 0; i < fit.length; i++) {
            double[] column = columns ? problem.column(active.feature(i)) : problem.gramColumn(active.feature(i));
            Kernels.addScaled(-fit[i], column, left, left.length);
            Kernels.addScaled(direction[i], column, rate, rate.length);
        }
        double[][] lines = columns ? ColumnPass.products(problem, workers, left, rate) : new double[][] {left, rate};
        return new Segment(fit, direction, lines[0], lines[1]);
    }
}
