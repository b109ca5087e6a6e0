package org.gaplasso.testkit;

import static org.gaplasso.testkit.Synthetic.COLUMNS;
import static org.gaplasso.testkit.Synthetic.ROWS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;
import org.junit.jupiter.api.Test;

/**
 * Tests a {@link SparseSolver} against closed forms and the KKT conditions, which it must meet to within 10⁻⁴ on the
 * scale of a correlation. A {@linkplain org.gaplasso.spi.PluginFactory#distributable() distributable} solver gets each
 * problem both as columns and as a Gram matrix.
 */
public abstract class SolverContract extends PluginContract<SparseSolver> {
    private static final Matrix TABLE = Synthetic.complete(ROWS, COLUMNS, 0);
    private static final double[] SHARES_OF_LAMBDA_MAX = {1.01, 0.7, 0.3, 0.1, 0.02};
    private static final double COEFFICIENT_TOLERANCE = 1e-3;

    /** For subclasses. */
    protected SolverContract() {}

    @Override
    final List<?> answer(SparseSolver solver, int input, int threads) {
        LassoProblem problem = Problems.of(Synthetic.complete(ROWS, COLUMNS, input));
        return solver.path(problem, grid(problem), COLUMNS, Synthetic.context(threads)).stream()
                .map(solution -> Synthetic.numbers(solution.coefficients()))
                .toList();
    }

    @Test
    final void softThresholdsOrthogonalColumns() {
        // G = diag(1, 4, 1) and c = (3, -2, 0.5), so wⱼ = sign(cⱼ)·max(|cⱼ| - λ, 0) / Gⱼⱼ.
        double[][] columns = {{1, 1, 1, 1}, {2, -2, 2, -2}, {1, 1, -1, -1}};
        for (LassoProblem problem : forms(LassoProblem.ofColumns(columns, new double[] {3, 4, 1, 4}))) {
            assertArrayEquals(
                    new double[] {2, -0.25, 0},
                    cold(problem, 1).coefficients(),
                    COEFFICIENT_TOLERANCE,
                    "The objective is |y - Xw|^2/(2n) + lambda*|w|, and columns need not have unit length.");
        }
    }

    @Test
    final void meetsTheKktConditions() {
        assertSolves(Problems.of(TABLE), "On correlated columns");
    }

    @Test
    final void solvesLeastSquaresAtLambdaZero() {
        forms(Problems.of(TABLE)).forEach(problem -> assertSolved(problem, 0, cold(problem, 0), "Without a penalty"));
    }

    @Test
    final void solvesWideProblems() {
        assertSolves(Problems.of(Synthetic.complete(20, 60, 0)), "With more features than rows");
    }

    @Test
    final void copesWithDegenerateColumns() {
        assertSolves(Problems.of(TABLE.mapRows(row -> row[1] = row[0])), "With two equal columns");
        assertSolves(Problems.of(TABLE.mapRows(row -> row[1] = 0)), "With a column of zeros");
        assertSolves(Problems.of(TABLE.selectColumns(0)), "With one column");
        assertSolves(Problems.of(TABLE, new double[ROWS]), "With a response of zeros");
    }

    @Test
    final void honoursPenaltyFactors() {
        assertSolves(
                Problems.of(TABLE).withPenaltyFactors(new double[] {2, 0, 1, 0.5, 1, 3}),
                "With penalty factors, one of them 0");
    }

    @Test
    final void treatsARowOfWeightTwoAsTwoRows() {
        double[] response = Synthetic.response(TABLE);
        double[] weights = IntStream.range(0, ROWS).mapToDouble(i -> i % 3).toArray();
        int[] repeated = IntStream.range(0, ROWS)
                .flatMap(i -> IntStream.range(0, i % 3).map(copy -> i))
                .toArray();
        LassoProblem ofCopies = Problems.of(
                TABLE.selectRows(repeated),
                Arrays.stream(repeated).mapToDouble(i -> response[i]).toArray());
        double lambda = 0.1 * ofCopies.lambdaMax();
        assertArrayEquals(
                cold(ofCopies, lambda).coefficients(),
                cold(Problems.of(TABLE, response).withRowWeights(weights), lambda)
                        .coefficients(),
                COEFFICIENT_TOLERANCE,
                "Weights are already folded into the columns and the response. Do not centre or scale them again.");
    }

    @Test
    final void findsTheSameSolutionFromAnyStart() {
        for (LassoProblem problem : forms(Problems.of(TABLE))) {
            double lambda = 0.1 * problem.lambdaMax();
            double[] wild = Seed.random(0).doubles(COLUMNS, -5, 5).toArray();
            assertArrayEquals(
                    cold(problem, lambda).coefficients(),
                    solve(problem, lambda, wild).coefficients(),
                    COEFFICIENT_TOLERANCE,
                    "A warm start changed the solution. The start is only a guess, and may be a bad one.");
        }
    }

    @Test
    final void leavesItsInputsUntouched() {
        for (LassoProblem problem : forms(Problems.of(TABLE))) {
            double[] start = new double[COLUMNS];
            Problems.assertUntouchedBy(problem, () -> solve(problem, 0.1, start));
            assertArrayEquals(new double[COLUMNS], start, "solve() changed the start. Clone it.");
        }
    }

    @Test
    final void stopsThePathAfterTooManyFeatures() {
        LassoProblem problem = Problems.of(TABLE);
        List<Solution> whole = plugin().path(problem, grid(problem), COLUMNS, Synthetic.context(1));
        long small =
                whole.stream().takeWhile(step -> step.support().length <= 1).count();
        assertEquals(
                small + 1,
                plugin().path(problem, grid(problem), 1, Synthetic.context(1)).size(),
                "A path must end with its first solution that has more than maxFeatures features.");
    }

    @Test
    final void saysSoWhenItDoesNotConverge() {
        Random random = Seed.random(0);
        Matrix nearCopies = TABLE.mapRows(row -> Arrays.setAll(row, j -> row[0] + 1e-3 * random.nextGaussian()));
        double[] response = Synthetic.response(TABLE);
        for (LassoProblem problem : forms(Problems.of(nearCopies, response))) {
            Solution solution = cold(problem, 1e-7);
            double gap = problem.dualityGap(solution.coefficients(), solution.lambda());
            assertTrue(
                    solution.status() == Solution.Status.NOT_CONVERGED || gap <= 1e-4 * problem.responseMeanSquare(),
                    "On nearly equal columns the solver claims CONVERGED with a duality gap of " + gap + ". It may"
                            + " stop short, but must say so. Small steps prove nothing: judge by problem.dualityGap().");
        }
    }

    @Test
    final void reportsAGapThatBoundsItsError() {
        LassoProblem problem = Problems.of(TABLE);
        double lambda = 0.02 * problem.lambdaMax();
        Solution solution = cold(problem, lambda);
        Solution best = Reference.SOLVER.solve(problem, lambda, new double[COLUMNS], Synthetic.context(1));
        double excess =
                problem.objective(solution.coefficients(), lambda) - problem.objective(best.coefficients(), lambda);
        assertTrue(
                solution.dualityGap() >= excess - 1e-12 * problem.responseMeanSquare(),
                "The reported gap is " + solution.dualityGap() + ", but the objective is " + excess
                        + " above its minimum. Report problem.dualityGap().");
    }

    private void assertSolves(LassoProblem given, String place) {
        for (LassoProblem problem : forms(given)) {
            double[] lambdas = grid(problem);
            for (double lambda : lambdas) {
                assertSolved(problem, lambda, cold(problem, lambda), place);
            }
            List<Solution> path = plugin().path(problem, lambdas.clone(), problem.features(), Synthetic.context(1));
            assertEquals(lambdas.length, path.size(), place + ": a path needs a solution for each lambda.");
            for (int step = 0; step < lambdas.length; step++) {
                assertSolved(problem, lambdas[step], path.get(step), place + ", along a path");
            }
        }
    }

    private static void assertSolved(LassoProblem problem, double lambda, Solution solution, String place) {
        assertEquals(lambda, solution.lambda(), place + ": a solution carries the lambda that was asked for.");
        Problems.assertOptimal(problem, solution, place);
        assertEquals(Solution.Status.CONVERGED, solution.status(), place + ": so small a problem must converge.");
    }

    private List<LassoProblem> forms(LassoProblem problem) {
        return factory().distributable() ? List.of(problem, Problems.asGram(problem)) : List.of(problem);
    }

    private Solution cold(LassoProblem problem, double lambda) {
        return solve(problem, lambda, new double[problem.features()]);
    }

    private Solution solve(LassoProblem problem, double lambda, double[] start) {
        return assertDoesNotThrow(
                () -> plugin().solve(problem, lambda, start, Synthetic.context(1)),
                problem.hasColumns()
                        ? "A solver that cannot go on returns NOT_CONVERGED; it does not throw."
                        : "This problem has only a Gram matrix. Use gramColumn(), or return false from distributable().");
    }

    private static double[] grid(LassoProblem problem) {
        double top = problem.lambdaMax() > 0 ? problem.lambdaMax() : 1;
        return DoubleStream.of(SHARES_OF_LAMBDA_MAX).map(share -> share * top).toArray();
    }
}
