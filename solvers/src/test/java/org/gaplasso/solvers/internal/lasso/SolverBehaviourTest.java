package org.gaplasso.solvers.internal.lasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverBehaviourTest {
    private static final PluginContext CONTEXT = PluginContext.of(1);

    @ParameterizedTest
    @EnumSource
    void softThresholdsOrthogonalColumns(Solver solver) {
        double[][] gram = {{1, 0, 0}, {0, 4, 0}, {0, 0, 1}};
        LassoProblem problem = LassoProblem.ofGram(gram, new double[] {3, -2, 0.5}, 20, 10);
        assertThat(cold(solver, problem, 1).coefficients()).containsExactly(new double[] {2, -0.25, 0}, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource
    void roundingInTheGramMatrixOfTallColumnsSelectsNothingAtLambdaMax(Solver solver) {
        Random random = new Random(1);
        for (int trial = 0; trial < 8; trial++) {
            double[][] columns = new double[3][];
            Arrays.setAll(columns, j -> random.doubles(100_000).toArray());
            LassoProblem problem =
                    LassoProblem.ofColumns(columns, random.doubles(100_000).toArray());
            assertThat(cold(solver, problem, problem.lambdaMax()).support()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void selectsNoPenalisedFeatureAtLambdaMaxAndSomeJustBelow(Solver solver) {
        for (int seed = 0; seed < 20; seed++) {
            LassoProblem problem = Shape.TALL.problem(seed);
            assertThat(cold(solver, problem, problem.lambdaMax()).support())
                    .isEqualTo(IntStream.range(0, problem.features())
                            .filter(j -> problem.penaltyFactor(j) == 0)
                            .toArray());
            assertThat(Arrays.stream(cold(solver, problem, problem.lambdaMax() * (1 - 1e-8))
                            .support()))
                    .anyMatch(j -> problem.penaltyFactor(j) > 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesTheCopyOfAColumnAtZero(Solver solver) {
        for (int seed = 0; seed < 30; seed++) {
            double[] ones = new double[16];
            Arrays.fill(ones, 1);
            LassoProblem problem = Shape.DUPLICATES.problem(seed).withPenaltyFactors(ones);
            for (double lambda : new double[] {0.3 * problem.lambdaMax(), 1e-3 * problem.lambdaMax(), 0}) {
                assertThat(Arrays.stream(cold(solver, problem, lambda).support()))
                        .as("seed %d at %s", seed, lambda)
                        .isNotEmpty()
                        .allMatch(j -> j < 8);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void convergesOnColumnsThatDifferOnlyInTheirLastDigits(Solver solver) {
        for (int digits = 4; digits <= 15; digits++) {
            Random random = new Random(digits);
            double[][] columns = Shape.gaussian(40, 13, 0.5, random);
            double jitter = Math.pow(10, -digits);
            for (int j = 0; j < 6; j++) {
                columns[6 + j] = Arrays.stream(columns[j])
                        .map(value -> value + jitter * random.nextGaussian())
                        .toArray();
            }
            LassoProblem problem = LassoProblem.ofColumns(Arrays.copyOf(columns, 12), columns[12]);
            assertThat(solver.create().path(problem, grid(problem, 30), 12, CONTEXT))
                    .as("%d digits", digits)
                    .allMatch(solution -> solution.status() == Solution.Status.CONVERGED);
        }
    }

    @ParameterizedTest
    @EnumSource
    void saysSoWhenItRunsOutOfIterations(Solver solver) {
        LassoProblem problem = Shape.CORRELATED.problem(1);
        double lambda = 1e-4 * problem.lambdaMax();
        Solution early = solver.create(Map.of("max-iterations", 1))
                .solve(problem, lambda, new double[problem.features()], CONTEXT);
        double excess = problem.objective(early.coefficients(), lambda)
                - problem.objective(cold(solver, problem, lambda).coefficients(), lambda);
        assertThat(early.status()).isEqualTo(Solution.Status.NOT_CONVERGED);
        assertThat(excess).isPositive().isLessThanOrEqualTo(early.dualityGap());
    }

    @ParameterizedTest
    @EnumSource
    void doesNotClaimToSolveAProblemWithNoMinimum(Solver solver) {
        LassoProblem indefinite = LassoProblem.ofGram(new double[][] {{1, 2}, {2, 1}}, new double[] {1, 0.1}, 2, 10);
        for (double lambda : new double[] {0.1, 0}) {
            Solution solution =
                    solver.create(Map.of("max-iterations", 2000)).solve(indefinite, lambda, new double[2], CONTEXT);
            assertThat(solution.status()).as("at %s", lambda).isEqualTo(Solution.Status.NOT_CONVERGED);
            assertThat(Arrays.stream(solution.coefficients())).allMatch(Double::isFinite);
        }
    }

    @ParameterizedTest
    @EnumSource
    void solvesAProblemWithNoFeatures(Solver solver) {
        Solution solution = cold(solver, LassoProblem.ofColumns(new double[0][], new double[] {1, -1}), 0);
        assertThat(solution.status()).isEqualTo(Solution.Status.CONVERGED);
    }

    @ParameterizedTest
    @EnumSource
    void stopsThePathAfterTooManyFeatures(Solver solver) {
        LassoProblem problem = wide(30, 100);
        List<Solution> path = solver.create().path(problem, grid(problem, 50), 5, CONTEXT);
        assertThat(path.get(path.size() - 1).support().length).isGreaterThan(5);
        assertThat(path.subList(0, path.size() - 1)).allMatch(solution -> solution.support().length <= 5);
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameBitsOnSeveralThreads(Solver solver) {
        LassoProblem problem = wide(40, 7000);
        PluginContext threaded = new PluginContext() {
            @Override
            public long seed() {
                return 1;
            }

            @Override
            public Workers workers() {
                return Workers.of(3);
            }
        };
        double lambda = 0.7 * problem.lambdaMax();
        assertThat(solver.create()
                        .solve(problem, lambda, new double[7000], threaded)
                        .coefficients())
                .isEqualTo(cold(solver, problem, lambda).coefficients());
    }

    @ParameterizedTest
    @EnumSource(names = {"COORDINATE_DESCENT", "ADMM"})
    void screeningMissesNoFeatureOfAVeryWideProblem(Solver solver) {
        LassoProblem problem = wide(150, 3000);
        assertThat(solver.create().path(problem, grid(problem, 100), 3000, CONTEXT))
                .allMatch(solution -> problem.dualityGap(solution.coefficients(), solution.lambda()) < 1e-12);
    }

    /** The polish would hide a wrong iteration, so this one runs without it. */
    @ParameterizedTest
    @EnumSource(names = {"TALL", "CORRELATED", "WIDE"})
    void admmAloneConverges(Shape shape) {
        for (int seed = 0; seed < 5; seed++) {
            LassoProblem problem = shape.problem(seed);
            double lambda = 0.05 * problem.lambdaMax();
            AdmmIteration iteration = new AdmmIteration(problem);
            BitSet all = new BitSet();
            all.set(0, problem.features());
            iteration.focus(all);
            for (int step = 0; step < 3000; step++) {
                iteration.step(lambda);
            }
            assertThat(problem.dualityGap(iteration.coefficients(), lambda))
                    .isLessThan(1e-8 * problem.responseMeanSquare());
        }
    }

    private static Solution cold(Solver solver, LassoProblem problem, double lambda) {
        return solver.create().solve(problem, lambda, new double[problem.features()], CONTEXT);
    }

    private static LassoProblem wide(int rows, int features) {
        double[][] columns = Shape.gaussian(rows, features + 1, 0.3, new Random(1));
        return LassoProblem.ofColumns(Arrays.copyOf(columns, features), columns[features]);
    }

    private static double[] grid(LassoProblem problem, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> problem.lambdaMax() * Math.pow(1e-3, k / (count - 1.0)))
                .toArray();
    }
}
