package org.gaplasso.internal.penalised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;

/**
 * Minimises loss(w) + λ·Σ f<sub>j</sub>(|w<sub>j</sub>| + ρ·w<sub>j</sub>²/2) at one λ after another. Each step hands the
 * solver a plain Lasso problem on a working set, so any solver serves any family and the elastic net. A step costs one
 * gradient; the curvature is measured only when the set grows or the steps stop paying. Not thread-safe.
 */
public final class ProximalNewton {
    /** Of the loss: a step that would gain less is the last at this λ. It is taken, so the error is far smaller still. */
    private static final double ON_PATH = 2e-8;

    private static final double ALONE = 1e-17;

    /** Of the loss: steps this small that no longer shrink are rounding, or the solver's own tolerance. */
    private static final double STALLED = 1e-7;

    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 40;
    private static final int STEPS_PER_CURVATURE = 5;

    private final Loss loss;
    private final LassoProblem problem;
    private final double ridgeRatio;
    private final Solving solving;
    private final PluginContext context;
    private final int[] all;
    private final WorkingSet set = new WorkingSet();
    private final double scale;
    private double[] point;
    private Loss.Local here;
    private boolean measured;

    /**
     * Starts at some coefficients, followed by an intercept.
     *
     * @param problem gives the penalty factors and the number of rows
     * @param ridgeRatio ρ
     */
    public ProximalNewton(
            Loss loss,
            double[] start,
            LassoProblem problem,
            double ridgeRatio,
            Solving solving,
            PluginContext context) {
        this.loss = loss;
        this.problem = problem;
        this.ridgeRatio = ridgeRatio;
        this.solving = solving;
        this.context = context;
        this.all = IntStream.range(0, problem.features()).toArray();
        this.point = start;
        this.here = loss.at(start, all, false);
        this.scale = Math.max(Math.abs(here.value()), 1e-3 * problem.responseMeanSquare());
        set.include(start);
    }

    /** Solves at one λ, to the last digits. */
    public Solution solve(double lambda) {
        return descend(lambda, ALONE);
    }

    /** Solves at each λ in turn, and stops after the first solution with more than {@code maxFeatures}. */
    public List<Solution> path(double[] lambdas, int maxFeatures) {
        List<Solution> path = new ArrayList<>();
        for (double lambda : lambdas) {
            Solution solution = descend(lambda, ON_PATH);
            path.add(solution);
            if (solution.support().length > maxFeatures) {
                break;
            }
        }
        return path;
    }

    private Solution descend(double lambda, double tolerance) {
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 1; step <= MOST_STEPS; step++) {
            boolean grew = set.admit(urges(lambda), point);
            if (grew || !measured || step % STEPS_PER_CURVATURE == 0) {
                set.measure(loss, point);
                measured = true;
            }
            double[] at = set.within(point);
            double[] descent = set.within(here.descent());
            Solution inner = solveModel(lambda, at, descent);
            double[] move = Arrays.copyOf(inner.coefficients(), at.length);
            Kernels.addScaled(-1, at, move, at.length - 1);
            move[at.length - 1] = set.interceptMove(move, descent);
            double previous = gain;
            gain = set.squaredLength(move) / 2;
            if (!grew && (gain <= tolerance * scale || (gain <= STALLED * scale && gain >= previous))) {
                return solution(lambda, moved(move, 1), inner.status(), gain + inner.dualityGap());
            }
            if (!advance(lambda, move, gain, descent)) {
                break;
            }
        }
        return solving.unfinished(solution(lambda, point, Solution.Status.NOT_CONVERGED, gain));
    }

    private double[] urges(double lambda) {
        double[] urges = new double[all.length];
        Arrays.setAll(
                urges,
                j -> here.descent()[j] == 0 ? 0 : Math.abs(here.descent()[j]) / (lambda * problem.penaltyFactor(j)));
        return urges;
    }

    private Solution solveModel(double lambda, double[] at, double[] descent) {
        int size = set.columns().length;
        if (size == 0) {
            return Solution.of(lambda, new double[0], Solution.Status.CONVERGED, 0);
        }
        double[] factors =
                Arrays.stream(set.columns()).mapToDouble(problem::penaltyFactor).toArray();
        double[] ridge = Arrays.stream(factors)
                .map(factor -> lambda * ridgeRatio * factor)
                .toArray();
        LassoProblem model =
                set.model(at, descent, ridge, scale, problem.rows()).withPenaltyFactors(factors);
        return solving.solve(model, lambda, Arrays.copyOf(at, size), context);
    }

    /** Takes as much of a move as lowers the objective. Returns false if no part of it does. */
    private boolean advance(double lambda, double[] move, double gain, double[] descent) {
        double before = here.value() + penalty(point, lambda);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] next = moved(move, Math.scalb(1.0, -halving));
            Loss.Local there = loss.at(next, all, false);
            if (gain <= STALLED * scale || there.value() + penalty(next, lambda) <= before + STALLED * scale) {
                Kernels.addScaled(-1, set.within(there.descent()), descent, descent.length);
                set.learn(move, descent);
                measured = halving == 0;
                point = next;
                here = there;
                return true;
            }
        }
        return false;
    }

    private double[] moved(double[] move, double share) {
        double[] next = point.clone();
        int[] columns = set.columns();
        for (int k = 0; k < move.length; k++) {
            next[k < columns.length ? columns[k] : next.length - 1] += share * move[k];
        }
        return next;
    }

    private double penalty(double[] coefficients, double lambda) {
        double sum = 0;
        for (int j : set.columns()) {
            sum += problem.penaltyFactor(j)
                    * (Math.abs(coefficients[j]) + ridgeRatio * coefficients[j] * coefficients[j] / 2);
        }
        return lambda * sum;
    }

    private Solution solution(double lambda, double[] found, Solution.Status status, double gap) {
        loss.solved(found);
        return Solution.of(lambda, Arrays.copyOf(found, all.length), status, gap);
    }
}
