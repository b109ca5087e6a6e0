package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;

/**
 * Minimises a loss plus a {@link Penalty} at one λ after another. Each step minimises a {@link QuadraticModel} on a working
 * set, which hands the solver plain Lasso problems, so any solver serves any family and the elastic net. A step costs one
 * gradient; the curvature is measured again only when the steps that it could have saved have cost as much. Not thread-safe.
 */
public final class ProximalNewton {
    /** Of the loss: a step that should leave less than this to gain is the last at its λ. */
    private static final double ON_PATH = 5e-10;

    private static final double ALONE = 1e-19;

    /** Of the loss: by how much quadrature may blur its value. Within that, the slopes at a move's ends tell its gain better. */
    private static final double BLURRED = 1e-3;

    /** Of the loss: after a step that gains this much, the curvature is no longer that of the same place. */
    private static final double FAR = 3e-3;

    private static final double LEAST_DAMPING = 1e-4;
    private static final double HEAVY_DAMPING = 0.01;
    private static final double MOST_DAMPING = 100;
    private static final int MOST_STEPS = 300;

    /** Once a λ has failed, the smaller ones after it mostly fail too. */
    private static final int MOST_STEPS_AFTER_FAILURE = 30;

    private static final int MOST_HALVINGS = 8;

    /** Measuring the curvature costs about as much as a few steps, and one more for so many members. */
    private static final int STEPS_PER_CURVATURE = 6;

    private static final int MEMBERS_PER_STEP = 16;

    private final Loss loss;
    private final LassoProblem problem;
    private final double ridgeRatio;
    private final Solving solving;
    private final PluginContext context;
    private final int[] all;
    private final double scale;
    private final Progress progress = new Progress();
    private double[] point;
    private Loss.Local here;

    /** The features outside the working set whose descent is known here. */
    private int[] outsiders;

    private Stepper stepper;
    private int stepsToCurvature;
    private int mostSteps = MOST_STEPS;

    /** Levenberg and Marquardt's remedy for a curvature that is too flat, as that of few rows is. */
    private double damping;

    /**
     * A solution.
     *
     * @param point with the intercept
     * @param considered the working set that it was found in
     */
    record Found(Solution solution, double[] point, int[] considered) {}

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
        this.here = loss.at(start, all);
        this.outsiders = all;
        this.stepper = new Stepper(new WorkingSet(here.curvature(), feature -> 0));
        this.scale = Math.max(Math.abs(here.value()), 1e-3 * problem.responseMeanSquare());
    }

    /** Solves at one λ, to the last digits. */
    public Solution solve(double lambda) {
        return descend(penalty(lambda), ALONE, all).solution;
    }

    /** Solves at each λ in turn, and stops after the first solution with more than {@code maxFeatures}. */
    public List<Solution> path(double[] lambdas, int maxFeatures) {
        return new ScreenedPath(this, loss, lambdas, maxFeatures).from(here.descent());
    }

    Penalty penalty(double lambda) {
        return new Penalty(problem, lambda, ridgeRatio);
    }

    void returnTo(double[] earlier) {
        point = earlier;
        here = loss.at(earlier, all);
        outsiders = stepper.set().outside(all);
        stepsToCurvature = 0;
    }

    /** Solves at the next λ of a path. Newcomers are sought among the {@code watched}: at every step if those are all, and otherwise once. */
    Found follow(double lambda, int[] watched) {
        return descend(penalty(lambda), loss.isQuadratic() ? ALONE : ON_PATH, watched);
    }

    private Found descend(Penalty penalty, double tolerance, int[] watched) {
        Subproblems solver = new Subproblems(solving, context, penalty, scale);
        progress.start();
        for (int step = 1; step <= mostSteps; step++) {
            boolean grew = prepare(penalty);
            Stepper.Step next = stepper.from(point, here, penalty, solver).orElse(null);
            if (next == null) {
                dampen();
                continue;
            }
            progress.note(next.gain() / scale, grew);
            double left = (1 + damping) * progress.left();
            if (progress.hasStalled() && isStuck(penalty)) {
                break;
            }
            if (progress.hasStalled()
                    || (left <= tolerance && admission(penalty).staysClosedAfter(next.gain()))) {
                return found(penalty, next.point(), solver.status(), left * scale);
            }
            boolean fresh = stepper.isFresh();
            boolean whole =
                    advance(penalty, next.point(), step == 1 || watched.length == all.length ? watched : new int[0]);
            // Only a fresh curvature can be blamed for being too flat. An old one is just measured again.
            if (!whole && fresh) {
                dampen();
            }
            stepsToCurvature = !whole || next.gain() > FAR * scale ? 0 : stepsToCurvature - Math.min(1, step - 1);
        }
        solving.countUnfinished();
        mostSteps = MOST_STEPS_AFTER_FAILURE;
        return found(penalty, point, Solution.Status.NOT_CONVERGED, progress.left() * scale);
    }

    /** Damping shortens the steps wherever they fail, so small gains alone do not show that the minimum is near. */
    private boolean isStuck(Penalty penalty) {
        return penalty.gainOfOne(point, here.descent(), stepper.set().features()) > Progress.SMALL * scale;
    }

    /** Admits newcomers, and measures the curvature if that is due. Returns whether any were admitted. */
    private boolean prepare(Penalty penalty) {
        int[] newcomers = admission(penalty).newcomers();
        if (stepsToCurvature <= 0) {
            int[] members = admission(penalty).afresh(point, newcomers);
            stepper = new Stepper(new WorkingSet(here.curvature(), added(penalty, damping)));
            stepper.admit(members);
            stepsToCurvature = damping > HEAVY_DAMPING ? 2 : STEPS_PER_CURVATURE + members.length / MEMBERS_PER_STEP;
            damping = damping > LEAST_DAMPING ? damping / 3 : 0;
        } else if (newcomers.length > 0) {
            stepper.admit(newcomers);
        }
        outsiders = stepper.set().outside(outsiders);
        return newcomers.length > 0;
    }

    /** Returns what the ridge and the damping add to each feature's curvature. */
    private IntToDoubleFunction added(Penalty penalty, double share) {
        return j -> penalty.ridge(j) + share * problem.gram(j, j);
    }

    private void dampen() {
        damping = Math.min(MOST_DAMPING, 10 * Math.max(LEAST_DAMPING, damping));
        stepsToCurvature = 0;
    }

    private Admission admission(Penalty penalty) {
        return new Admission(stepper.set(), outsiders, here.descent(), penalty);
    }

    /** Takes as much of a step as lowers the objective, and returns whether that was all of it. */
    private boolean advance(Penalty penalty, double[] end, int[] watched) {
        int[] members = stepper.set().features();
        int[] others = stepper.set().outside(watched);
        int[] asked = Arrays.copyOf(members, members.length + others.length);
        System.arraycopy(others, 0, asked, members.length, others.length);
        double[] next = end.clone();
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Loss.Local there = loss.at(next, asked);
            if (riseTo(next, there) + penalty.change(point, next, members) <= 0) {
                stepper.learn(point, here, next, there, penalty);
                point = next;
                here = there;
                outsiders = others;
                return halving == 0;
            }
            Arrays.setAll(next, k -> (point[k] + next[k]) / 2);
        }
        return false;
    }

    private double riseTo(double[] next, Loss.Local there) {
        double byValues = there.value() - here.value();
        double bySlopes = 0;
        for (int k = 0; k < point.length; k++) {
            bySlopes += (here.descent()[k] + there.descent()[k]) / 2 * (point[k] - next[k]);
        }
        return Math.abs(byValues - bySlopes) <= BLURRED * scale ? bySlopes : byValues;
    }

    private Found found(Penalty penalty, double[] end, Solution.Status status, double gap) {
        loss.solved(end);
        Solution solution = Solution.of(penalty.lambda(), Arrays.copyOf(end, all.length), status, gap);
        return new Found(solution, end, stepper.set().features());
    }
}
