package org.gaplasso.solvers.internal.lasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solvers, with default options, against other programs' answers. */
class ReferenceTest {
    private static final PluginContext CONTEXT = PluginContext.of(1);

    /** The knots of the diabetes path, from lars_path(method="lasso") of scikit-learn 1.2.1, to nine digits. */
    private static final double[] KNOTS = {
        45.16003,
        42.3003431,
        21.5420517,
        15.0340775,
        6.18963088,
        4.22303846,
        3.28032055,
        0.950407116,
        0.260539836,
        0.24202272,
        0.103799848,
        0.0623313381
    };

    /** The feature that enters or leaves at each knot, counted from 1. S3, the seventh, leaves and returns. */
    private static final int[] CHANGES = {3, 9, 4, 7, 2, 10, 5, 8, 6, 1, 7, 7};

    static Stream<Arguments> cases() {
        return Arrays.stream(Solver.values()).flatMap(solver -> Stream.of("tall", "wide", "correlated", "weighted")
                .map(name -> Arguments.of(solver, name)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithGlmnet(Solver solver, String name) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/glmnet", name + ".txt"));
        double[][] rows = section(lines, "row");
        double[][] solutions = section(lines, "solution");
        double[] weights = column(rows, 0);
        double[][] columns = new double[rows[0].length - 2][];
        Arrays.setAll(columns, j -> centred(column(rows, j + 2), weights));
        double[] scales = standardise(columns, weights);
        LassoProblem byColumns = LassoProblem.ofColumns(columns, centred(column(rows, 1), weights))
                .withRowWeights(weights);

        for (LassoProblem form : List.of(byColumns, Shape.asGram(byColumns))) {
            LassoProblem problem = form.withPenaltyFactors(section(lines, "factors")[0]);
            List<Solution> path = solver.create().path(problem, column(solutions, 0), columns.length, CONTEXT);
            for (int k = 0; k < solutions.length; k++) {
                double[] expected = Arrays.copyOfRange(solutions[k], 1, columns.length + 1);
                assertAgrees(path.get(k), scales, expected);
                assertAgrees(
                        solver.create().solve(problem, solutions[k][0], new double[columns.length], CONTEXT),
                        scales,
                        expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void followsTheDiabetesPath(Solver solver) throws IOException {
        String folder = System.getenv("GAPLASSO_DATA");
        assumeTrue(folder != null, "GAPLASSO_DATA does not name the folder of public tables");
        double[][] rows = Files.readAllLines(Path.of(folder, "diabetes.tab.txt")).stream()
                .skip(1)
                .map(ReferenceTest::numbers)
                .toArray(double[][]::new);
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1);
        double[][] columns = new double[10][];
        Arrays.setAll(columns, j -> centred(column(rows, j), weights));
        standardise(columns, weights);
        LassoProblem problem = LassoProblem.ofColumns(columns, centred(column(rows, 10), weights));
        double[] lambdas = Arrays.stream(KNOTS)
                .flatMap(knot -> Arrays.stream(new double[] {knot * (1 + 1e-7), knot * (1 - 1e-7)}))
                .toArray();

        List<Solution> path = solver.create().path(problem, lambdas, columns.length, CONTEXT);

        boolean[] active = new boolean[columns.length];
        for (int k = 0; k < lambdas.length; k++) {
            active[CHANGES[k / 2] - 1] ^= k % 2 == 1;
            int[] expected =
                    IntStream.range(0, active.length).filter(j -> active[j]).toArray();
            assertThat(path.get(k).support()).as("at %s", lambdas[k]).isEqualTo(expected);
        }
    }

    private static void assertAgrees(Solution solution, double[] scales, double[] expected) {
        double[] actual = solution.coefficients();
        Arrays.setAll(actual, j -> actual[j] / scales[j]);
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(solution.status()).isEqualTo(Solution.Status.CONVERGED);
        assertThat(solution.support())
                .isEqualTo(IntStream.range(0, expected.length)
                        .filter(j -> expected[j] != 0)
                        .toArray());
        assertThat(actual).containsExactly(expected, within(1e-6 * largest));
    }

    private static double[][] section(List<String> lines, String label) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> numbers(line.substring(label.length())))
                .toArray(double[][]::new);
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double[] column(double[][] rows, int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    private static double[] centred(double[] values, double[] weights) {
        double mean = mean(values, weights);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** Scales centred columns in place, with divisor n, and returns the scales. */
    private static double[] standardise(double[][] columns, double[] weights) {
        double[] scales = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            double scale = Math.sqrt(
                    mean(Arrays.stream(columns[j]).map(value -> value * value).toArray(), weights));
            columns[j] = Arrays.stream(columns[j]).map(value -> value / scale).toArray();
            scales[j] = scale;
        }
        return scales;
    }

    private static double mean(double[] values, double[] weights) {
        return IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] * weights[i])
                        .sum()
                / Arrays.stream(weights).sum();
    }
}
