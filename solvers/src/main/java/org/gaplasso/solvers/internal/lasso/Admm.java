package org.gaplasso.solvers.internal.lasso;

import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * ADMM with polishing. ADMM comes near the solution quickly and then crawls, so each time its iteration count has
 * doubled, a few exact solves start from its signs. If they do not end at the solution, ADMM goes on undisturbed.
 */
final class Admm implements PathSolver.Run {
    private static final int FIRST_POLISH = 10;

    /** The polish may take one iteration for every so many of ADMM. */
    private static final int STEPS_PER_POLISH_STEP = 2;

    private final LassoProblem problem;
    private final Limits limits;
    private final Workers workers;
    private final AdmmIteration iteration;
    private double[] start;

    Admm(LassoProblem problem, double[] start, Limits limits, Workers workers) {
        this.problem = problem;
        this.limits = limits;
        this.workers = workers;
        this.iteration = new AdmmIteration(problem, workers);
        this.start = start;
    }

    @Override
    public Solution solve(double lambda) {
        iteration.restart(start, lambda);
        Solution solution = iterate(lambda);
        start = solution.coefficients();
        return solution;
    }

    private Solution iterate(double lambda) {
        int steps = 0;
        for (long due = FIRST_POLISH; ; due *= 2) {
            for (; steps < Math.min(due, limits.maxIterations()); steps++) {
                iteration.step(lambda);
            }
            double[] coefficients = iteration.coefficients();
            double gap = problem.dualityGap(coefficients, lambda);
            int budget = limits.accepts(problem, gap) ? limits.maxIterations() : steps / STEPS_PER_POLISH_STEP;
            CoordinateDescent polish =
                    new CoordinateDescent(problem, coefficients, new Limits(limits.tolerance(), budget), workers);
            Solution polished = polish.solve(lambda);
            if (polish.finished()) {
                return polished;
            }
            if (steps == limits.maxIterations()) {
                return limits.judge(problem, lambda, coefficients, gap);
            }
        }
    }
}
