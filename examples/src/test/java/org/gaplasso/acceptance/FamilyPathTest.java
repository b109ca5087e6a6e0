package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A path reuses its curvature and watches few features, so each of its points is checked against a solve from nothing. */
class FamilyPathTest {
    private static final int LAMBDAS = 40;

    private record Pair(Solution onPath, Solution alone) {}

    private record BothWays(List<Pair> pairs) implements SelectorFactory {
        @Override
        public String name() {
            return "both-ways";
        }

        @Override
        public String description() {
            return "Solves a path, and some of its points again.";
        }

        @Override
        public Selector create(Options options) {
            return context -> {
                double largest = context.problem().lambdaMax();
                double[] lambdas = IntStream.range(0, LAMBDAS)
                        .mapToDouble(k -> largest * Math.pow(0.92, k))
                        .toArray();
                List<Solution> path = context.path(context.problem(), lambdas, Integer.MAX_VALUE);
                for (int k = 3; k < LAMBDAS; k += 4) {
                    pairs.add(new Pair(path.get(k), context.solve(context.problem(), lambdas[k])));
                }
                return Selection.of(path.get(10));
            };
        }
    }

    @ParameterizedTest
    @CsvSource({
        "binomial, 80, 900, 0, 1, coordinate-descent",
        "binomial, 80, 900, 0.1, 1, lars",
        "binomial, 400, 150, 0.2, 0.5, admm",
        "poisson, 60, 900, 0, 1, coordinate-descent",
        "poisson, 500, 20, 0.2, 1, lars",
        "cox, 80, 600, 0, 1, coordinate-descent",
        "gaussian, 50, 900, 0, 0.3, coordinate-descent"
    })
    void everyPointIsTheMinimumAtItsLambda(
            String family, int rows, int columns, double missing, double lassoShare, String solver) {
        Synthetic table = Synthetic.of(rows, columns, 1, rows + columns);
        table.set(columns - 1, i -> table.x()[i][0]).missing(missing);
        List<Pair> pairs = new ArrayList<>();

        Result result = Pipeline.builder()
                .plugins(Plugins.onClassPath().with(new BothWays(pairs)))
                .family(family)
                .solver(solver)
                .selector("both-ways")
                .set("l1-ratio", lassoShare)
                .set("evidence", false)
                .set("held-out", false)
                .certifiers()
                .build()
                .fit(data(family, table));

        assertThat(Synthetic.codes(result)).doesNotContain("not-converged");
        assertThat(pairs.get(pairs.size() - 1).alone.support()).hasSizeGreaterThan(10);
        for (Pair pair : pairs) {
            assertThat(merged(pair.onPath)).containsExactly(merged(pair.alone), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "binomial, 60, 40, 7",
        "cox, 60, 40, 7",
        "cox, 60, 40, 1",
        "cox, 60, 40, 6",
        "huber, 60, 150, 7",
        "poisson, 30, 40, 7"
    })
    void aFewRowsWithGapsAndLittleNoiseStillConverge(String family, int rows, int columns, long seed) {
        Result result = Pipeline.builder()
                .family(family)
                .selector("cv")
                .set("selector.folds", 3)
                .set("selector.lambdas", 30)
                .set("evidence", false)
                .set("held-out", false)
                .build()
                .fit(data(family, Synthetic.of(rows, columns, 0.1, seed).missing(0.15)));

        assertThat(Synthetic.codes(result)).doesNotContain("not-converged");
        assertThat(result.model().selected()).contains("x1");
    }

    /** The last column is a copy of the first but for their gaps, so only their sum is determined. */
    private static double[] merged(Solution solution) {
        double[] coefficients = solution.coefficients();
        coefficients[0] += coefficients[coefficients.length - 1];
        return Arrays.copyOf(coefficients, coefficients.length - 1);
    }

    private static Dataset data(String family, Synthetic table) {
        double[] y = Arrays.stream(table.y())
                .map(value -> switch (family) {
                    case "binomial" -> value > 0 ? 1 : 0;
                    case "poisson" -> Math.floor(Math.exp(value / 2));
                    case "cox" -> Math.exp(-value);
                    default -> value;
                })
                .toArray();
        Dataset data = Dataset.of(table.x(), y);
        return family.equals("cox")
                ? data.withEvents(IntStream.range(0, y.length)
                        .mapToDouble(i -> Math.min(1, i % 4))
                        .toArray())
                : data;
    }
}
