package org.gaplasso.solvers.internal.lasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every solver meets the KKT conditions on every shape of problem. Set {@code -Dseeds} for a longer search. */
class OptimalityTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final PluginContext CONTEXT = PluginContext.of(1);

    static Stream<Arguments> cases() {
        return Arrays.stream(Solver.values())
                .flatMap(solver -> Arrays.stream(Shape.values()).map(shape -> Arguments.of(solver, shape)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void alongAPath(Solver solver, Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            LassoProblem problem = shape.problem(seed);
            double[] lambdas = DoubleStream.of(2, 1, 0.9, 0.5, 0.3, 0.1, 0.03, 1e-2, 1e-3, 1e-5, 1e-9, 1e-18, 0)
                    .map(share -> share * problem.lambdaMax())
                    .toArray();
            List<Solution> path = solver.create().path(problem, lambdas, Integer.MAX_VALUE, CONTEXT);
            assertThat(path).hasSize(lambdas.length);
            for (Solution solution : path) {
                assertOptimal(problem, solution, seed);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fromColdAndWildStarts(Solver solver, Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            LassoProblem problem = shape.problem(seed);
            double[] wild = new Random(seed).doubles(problem.features(), -3, 3).toArray();
            for (double share : new double[] {0.2, 1e-4, 0}) {
                for (double[] start : List.of(new double[problem.features()], wild)) {
                    double lambda = share * problem.lambdaMax();
                    assertOptimal(problem, solver.create().solve(problem, lambda, start, CONTEXT), seed);
                }
            }
        }
    }

    private static void assertOptimal(LassoProblem problem, Solution solution, int seed) {
        double[] coefficients = solution.coefficients();
        double[] gradient = problem.residualCorrelations(coefficients);
        double worst = 0;
        for (int j = 0; j < gradient.length; j++) {
            double penalty = solution.lambda() * problem.penaltyFactor(j);
            double violation = coefficients[j] == 0
                    ? Math.abs(gradient[j]) - penalty
                    : Math.abs(gradient[j] - Math.copySign(penalty, coefficients[j]));
            if (!(violation <= 0)) {
                worst = Math.max(worst, violation / Math.sqrt(problem.gram(j, j) * problem.responseMeanSquare()));
            }
        }
        String place = "seed " + seed + ", lambda " + solution.lambda() + ", gap " + solution.dualityGap();
        assertThat(worst).as(place).isLessThan(1e-9);
        assertThat(solution.status()).as(place).isEqualTo(Solution.Status.CONVERGED);
        assertThat(problem.dualityGap(coefficients, solution.lambda()))
                .as(place)
                .isLessThanOrEqualTo(1e-9 * problem.responseMeanSquare());
    }
}
