package org.gaplasso.spi;

import java.util.ArrayList;
import java.util.List;

/** Solves a {@link LassoProblem}. A solver that stops short says so in the solution's status and does not throw. */
public interface SparseSolver {
    /**
     * Solves at one λ ≥ 0. Coefficients off the support are exactly zero.
     *
     * @param start a guess at the coefficients, all zero for a cold start; it must not be changed
     */
    Solution solve(LassoProblem problem, double lambda, double[] start, PluginContext context);

    /**
     * Solves at each of the decreasing {@code lambdas} in turn, and stops after the first solution that has more than
     * {@code maxFeatures} non-zero coefficients. By default each solve starts from the one before.
     */
    default List<Solution> path(LassoProblem problem, double[] lambdas, int maxFeatures, PluginContext context) {
        List<Solution> path = new ArrayList<>();
        double[] start = new double[problem.features()];
        for (double lambda : lambdas) {
            Solution solution = solve(problem, lambda, start, context);
            path.add(solution);
            if (solution.support().length > maxFeatures) {
                break;
            }
            start = solution.coefficients();
        }
        return path;
    }
}
