package org.gaplasso.solvers.internal.lasso;

import java.util.List;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Solution;

/**
 * The two options that every solver has.
 *
 * @param tolerance the largest duality gap that counts as converged, as a share of the objective at w = 0
 * @param maxIterations the most iterations to spend on one λ
 */
record Limits(double tolerance, int maxIterations) {
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance",
                    1e-15,
                    1,
                    "Largest duality gap that counts as converged, relative to the empty model's objective.")
            .withDefault(1e-9);
    private static final Option<Integer> MAX_ITERATIONS = Option.integer(
                    "max-iterations", 1, Integer.MAX_VALUE, "Most iterations to spend on one lambda.")
            .withDefault(100_000);
    static final List<Option<?>> OPTIONS = List.of(TOLERANCE, MAX_ITERATIONS);

    static Limits of(Options options) {
        return new Limits(options.get(TOLERANCE), options.get(MAX_ITERATIONS));
    }

    boolean accepts(LassoProblem problem, double gap) {
        return gap <= tolerance * problem.responseMeanSquare() / 2;
    }

    /** Returns the solution with the status that its gap earns. */
    Solution judge(LassoProblem problem, double lambda, double[] coefficients, double gap) {
        Solution.Status status = accepts(problem, gap) ? Solution.Status.CONVERGED : Solution.Status.NOT_CONVERGED;
        return Solution.of(lambda, coefficients, status, gap);
    }
}
