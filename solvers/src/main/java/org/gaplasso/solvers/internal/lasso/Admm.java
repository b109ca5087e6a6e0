package org.gaplasso.solvers.internal.lasso;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * ADMM on a working set, with polishing. ADMM comes near the solution quickly and then crawls, so each time its
 * iteration count has doubled, a few exact solves start from its signs. They check every feature. If they do not end at
 * the solution, ADMM goes on, with the features that its working set wrongly lacked.
 */
final class Admm implements PathSolver.Run {
    private static final int FIRST_POLISH = 10;

    /** The polish may take one iteration for every so many of ADMM. */
    private static final int STEPS_PER_POLISH_STEP = 2;

    /** The working set has room for this many features that are zero, or for as many as are not. */
    private static final int MIN_CANDIDATES = 32;

    private final LassoProblem problem;
    private final Limits limits;
    private final AdmmIteration iteration;
    private final CoordinateDescent polish;

    // The last solution, its g and its λ.
    private double[] start;
    private double[] startGradient;
    private double startLambda;

    Admm(LassoProblem problem, double[] guess, Limits limits, Workers workers) {
        this.problem = problem;
        this.limits = limits;
        this.iteration = new AdmmIteration(problem);
        this.polish = new CoordinateDescent(problem, guess, limits, workers);
        // The polish keeps only independent columns of a guess, which bounds the working set.
        this.start = polish.coefficients();
        this.startGradient = problem.residualCorrelations(start);
    }

    @Override
    public Solution solve(double lambda) {
        // The strong rule: along a path, g seldom changes faster than λf.
        iteration.focus(workingSet(start, startGradient, Math.min(lambda, 2 * lambda - startLambda)));
        iteration.restart(start, startGradient, lambda);
        Solution solution = iterate(lambda);
        start = solution.coefficients();
        startGradient = polish.finished() ? polish.gradient() : problem.residualCorrelations(start);
        startLambda = lambda;
        return solution;
    }

    private Solution iterate(double lambda) {
        int steps = 0;
        for (long due = FIRST_POLISH; ; due *= 2) {
            for (; steps < Math.min(due, limits.maxIterations()); steps++) {
                iteration.step(lambda);
            }
            double[] coefficients = iteration.coefficients();
            polish.moveTo(coefficients);
            Solution polished = polish.solve(lambda, steps / STEPS_PER_POLISH_STEP);
            if (polish.finished()) {
                return polished;
            }
            double[] gradient = problem.residualCorrelations(coefficients);
            double gap = problem.dualityGap(coefficients, lambda, gradient);
            if (limits.accepts(problem, gap)) {
                polished = polish.solve(lambda);
                if (polish.finished()) {
                    return polished;
                }
            }
            if (steps == limits.maxIterations()) {
                return limits.judge(problem, lambda, coefficients, gap);
            }
            iteration.focus(workingSet(coefficients, gradient, lambda));
        }
    }

    /** Returns the support, and the likeliest of the other features that have |g| > {@code threshold}·f. */
    private BitSet workingSet(double[] coefficients, double[] gradient, double threshold) {
        BitSet features = new BitSet();
        IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .forEach(features::set);
        long room = Math.max(MIN_CANDIDATES, Math.min(features.cardinality(), problem.rows()));
        IntStream.range(0, gradient.length)
                .filter(j -> coefficients[j] == 0
                        && Math.abs(gradient[j]) > Math.max(0, threshold * problem.penaltyFactor(j)))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> problem.penaltyFactor(j) / Math.abs(gradient[j])))
                .limit(room)
                .forEach(features::set);
        return features;
    }
}
