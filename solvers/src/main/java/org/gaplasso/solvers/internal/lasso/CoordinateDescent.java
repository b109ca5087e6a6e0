package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * Coordinate descent with exact solves. An iteration minimises over the active features with their signs held, which is
 * a linear system, and then takes a coordinate step on each inactive feature with |g| > λf. Both lower the objective and
 * no set of signs comes twice, so it ends at the exact solution however correlated the columns are.
 */
final class CoordinateDescent implements PathSolver.Run {
    /** A far λ is reached by steps of this ratio, so that few features enter only to leave again. */
    private static final double STAGE_RATIO = 0.5;

    private static final int MAX_STAGES = 20;
    private static final int MIN_ENTRIES_PER_SWEEP = 8;

    private final LassoProblem problem;
    private final Limits limits;
    private final Gradient gradient;
    private final ActiveSet active;
    private final double[] coefficients;
    private final long[] violators;
    private int violatorCount;
    private double lambda;
    private double rounding;
    private int iterationsLeft;
    private boolean finished;

    CoordinateDescent(LassoProblem problem, double[] start, Limits limits, Workers workers) {
        this.problem = problem;
        this.limits = limits;
        this.active = new ActiveSet(problem);
        this.gradient = Gradient.of(problem, active, workers);
        this.coefficients = new double[problem.features()];
        this.violators = new long[problem.features()];
        moveTo(start);
    }

    /** Starts again from a guess. The factor keeps the active features that have the same sign there. */
    void moveTo(double[] guess) {
        for (int position = active.size() - 1; position >= 0; position--) {
            int feature = active.feature(position);
            if (guess[feature] * active.sign(feature) <= 0) {
                coefficients[feature] = 0;
                active.remove(position);
            }
        }
        for (int j = 0; j < guess.length; j++) {
            if (guess[j] != 0 && (active.contains(j) || active.addIfDistinct(j, guess[j]))) {
                coefficients[j] = guess[j];
            }
        }
        lambda = active.size() == 0 ? problem.lambdaMax() : 0;
    }

    @Override
    public Solution solve(double target) {
        return solve(target, limits.maxIterations());
    }

    Solution solve(double target, int iterations) {
        iterationsLeft = iterations;
        for (int stage = 0; stage < MAX_STAGES && target > 0 && STAGE_RATIO * lambda > target; stage++) {
            lambda *= STAGE_RATIO;
            descend();
        }
        lambda = target;
        finished = descend();
        double gap = finished
                ? problem.dualityGap(coefficients, lambda, gradient.values())
                : problem.dualityGap(coefficients, lambda);
        return limits.judge(problem, lambda, coefficients, gap);
    }

    /** Returns whether the last solve ended because no feature could enter. */
    boolean finished() {
        return finished;
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns g after a solve that {@link #finished}. An entry well within ±λf may be an estimate. */
    double[] gradient() {
        return gradient.values().clone();
    }

    /** Iterates until no feature can enter. Returns false if the iterations ran out first. */
    private boolean descend() {
        while (iterationsLeft > 0) {
            iterationsLeft--;
            minimiseOverActive();
            gradient.reset(coefficients);
            gradient.visitLikely(lambda, this::noteViolation);
            if (!sweep()) {
                gradient.visitAll(lambda, this::noteViolation);
                if (!sweep()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Heads for the minimiser with the signs held; a coefficient that reaches zero on the way leaves. */
    private void minimiseOverActive() {
        int blocking;
        do {
            double[] target = active.minimiser(lambda);
            rounding = active.rounding(target);
            blocking = firstToLeave(target);
            double step = blocking < 0 ? 1 : reach(active.feature(blocking), target[blocking]);
            for (int i = 0; i < target.length; i++) {
                int feature = active.feature(i);
                coefficients[feature] = (1 - step) * coefficients[feature] + step * target[i];
            }
            if (blocking >= 0) {
                coefficients[active.feature(blocking)] = 0;
                active.remove(blocking);
            }
        } while (blocking >= 0);
    }

    private int firstToLeave(double[] target) {
        int first = -1;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < target.length; i++) {
            int feature = active.feature(i);
            if (active.mustLeave(feature, target[i], lambda, rounding) && reach(feature, target[i]) <= shortest) {
                shortest = reach(feature, target[i]);
                first = i;
            }
        }
        return first;
    }

    /** Returns the share of the way to {@code target} at which a coefficient that must leave is zero. */
    private double reach(int feature, double target) {
        double now = coefficients[feature] * active.sign(feature);
        double then = target * active.sign(feature);
        if (then >= 0 || penalty(feature) == 0) {
            return 1;
        }
        return now > 0 ? now / (now - then) : 0;
    }

    private void noteViolation(int feature) {
        double excess = excess(feature, gradient.values()[feature]);
        if (excess > 0) {
            // Sorts by falling violation, then by column. As floats, duplicates tie despite rounding.
            float strength = (float) (excess / active.scale(feature) / rounding);
            violators[violatorCount++] = (long) -Float.floatToIntBits(strength) << Integer.SIZE | feature;
        }
    }

    /** Takes a coordinate step on the noted features, the worst first. Returns whether any entered. */
    private boolean sweep() {
        int count = violatorCount;
        violatorCount = 0;
        Arrays.sort(violators, 0, count);
        int maxEntries = Math.max(MIN_ENTRIES_PER_SWEEP, active.size() / 2);
        int entries = 0;
        for (int i = 0; i < count && entries < maxEntries; i++) {
            int feature = (int) violators[i];
            double slope = gradient.at(feature);
            if (excess(feature, slope) <= 0) {
                continue;
            }
            // Only the first entry is sure to help: the solve may undo the need for the others.
            if (entries == 0 ? active.addIfIndependent(feature, slope) : active.addIfDistinct(feature, slope)) {
                step(feature, slope);
                entries++;
            } else if (entries > 0) {
                break;
            } else if (lambda > 0) {
                // It gives the same fit for less penalty, so the next solve swaps it for an active feature.
                active.add(feature, slope);
                step(feature, slope);
                return true;
            }
        }
        return entries > 0;
    }

    private void step(int feature, double slope) {
        coefficients[feature] = (slope - Math.copySign(penalty(feature), slope)) / problem.gram(feature, feature);
        gradient.move(feature, coefficients[feature]);
    }

    /** Returns by how much |g| certainly exceeds λf. */
    private double excess(int feature, double slope) {
        return Math.abs(slope) - penalty(feature) - rounding * active.scale(feature);
    }

    private double penalty(int feature) {
        return lambda * problem.penaltyFactor(feature);
    }
}
