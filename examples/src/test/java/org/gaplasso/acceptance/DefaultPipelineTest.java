package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.acceptance.Synthetic.FIRST_THREE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultPipelineTest {
    private static final double[] TEN_EFFECTS = {1, -0.9, 0.8, -0.7, 0.6, 0.5, -0.45, 0.4, -0.35, 0.3};

    private static Pipeline.Builder bare() {
        return Pipeline.builder().certifiers().set("evidence", false);
    }

    @Test
    void recoversTheSupportWithFortyPercentMissing() {
        Dataset data = Synthetic.planted(1000, 50, 0.8, TEN_EFFECTS, 0.1, 1)
                .missing(0.4)
                .data();

        assertThat(bare().build().fit(data).model().selected())
                .isEqualTo(IntStream.rangeClosed(1, 10).mapToObj(j -> "x" + j).toList());
    }

    @Test
    void pureNoiseGivesTheEmptyModel() {
        Dataset data = Synthetic.planted(500, 30, 0.8, new double[0], 1, 2)
                .missing(0.2)
                .data();

        assertThat(bare().build().fit(data).model().selected()).isEmpty();
    }

    @Test
    void weightingRowsSharpensTheCoefficients() {
        Dataset data = Synthetic.planted(1000, 20, 0.8, TEN_EFFECTS, 0.05, 3)
                .missing(0.2)
                .data();

        assertThat(error(bare().build().fit(data), TEN_EFFECTS))
                .isLessThan(error(bare().set("weighting", "none").build().fit(data), TEN_EFFECTS) / 2);
    }

    @Test
    void lowValuesThatAreMissingAreNotTakenForGapsThatDependOnTheResponse() {
        double[] rising = Arrays.stream(TEN_EFFECTS).map(Math::abs).toArray();
        Synthetic table = Synthetic.planted(1000, 50, 0.8, rising, 0.1, 5);
        IntStream.range(0, 50).forEach(j -> table.change(j, value -> value < -0.25 ? Double.NaN : value));

        Result result = bare().build().fit(table.data());

        // Such gaps bias any fit, but the imputer doubles that error if it learns from the responses.
        assertThat(error(result, rising)).isLessThan(0.45);
    }

    private static double error(Result result, double[] effects) {
        Map<String, Double> found = result.model().coefficients();
        return Math.sqrt(IntStream.range(0, 10)
                .mapToDouble(j -> Math.pow(found.getOrDefault("x" + (j + 1), 0.0) - effects[j], 2))
                .sum());
    }

    @Test
    void theOrderOfTheColumnsDoesNotMatter() {
        Synthetic table = Synthetic.of(300, 12, 1, 4);
        for (int j = 4; j < 12; j++) {
            int previous = j - 1;
            table.set(j, i -> table.x()[i][previous] + 0.5 * table.random().nextGaussian());
        }
        Dataset data = table.missing(0.3).data();
        Map<String, Double> forwards = bare().build().fit(data).model().coefficients();

        Model backwards = bare().build()
                .fit(data.selectFeatures(IntStream.range(0, 12).map(j -> 11 - j).toArray()))
                .model();

        assertThat(backwards.selected()).containsExactlyInAnyOrderElementsOf(forwards.keySet());
        forwards.forEach(
                (name, value) -> assertThat(backwards.coefficients().get(name)).isCloseTo(value, within(1e-5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "predict"})
    void theThreadCountChangesNothing(String preset) {
        Dataset data = Synthetic.of(5000, 8, 1, 5).missing(0.2).data();

        Result one = Pipeline.builder().preset(preset).threads(1).build().fit(data);
        Result three = Pipeline.builder().preset(preset).threads(3).build().fit(data);

        assertThat(three.model().coefficients()).isEqualTo(one.model().coefficients());
        assertThat(three.evidence()).isEqualTo(one.evidence());
        assertThat(three.path()).isEqualTo(one.path());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "top-neighbor", "k-neighbor-weighted", "mean"})
    void standardErrorsCoverNewRowsWithFewGapsAndWithMany(String imputer) {
        Synthetic table = Synthetic.planted(9000, 30, 0.8, TEN_EFFECTS, 0.3, 6).missing(0.25);
        Model model = bare().imputer(imputer)
                .build()
                .fit(table.data().selectRows(IntStream.range(0, 1500).toArray()))
                .model();
        List<Model.Prediction> predictions = model.predict(table.x());

        for (boolean few : new boolean[] {true, false}) {
            double covered = IntStream.range(1500, 9000)
                    .filter(i -> {
                        long gaps = Arrays.stream(table.x()[i], 0, 10)
                                .filter(Double::isNaN)
                                .count();
                        return few ? gaps <= 1 : gaps >= 4;
                    })
                    .map(i -> Math.abs(table.y()[i] - predictions.get(i).value())
                                    <= 1.96 * predictions.get(i).standardError()
                            ? 1
                            : 0)
                    .average()
                    .orElseThrow();
            assertThat(covered).as(few ? "few gaps" : "many gaps").isBetween(0.92, 0.98);
        }
    }

    @Test
    void aForcedFeatureStaysInAndAPenalisedOneStaysOut() {
        Dataset data = Synthetic.of(200, 6, 0.2, 7).missing(0.1).data();

        assertThat(bare().set("force", "X6").build().fit(data).model().selected())
                .containsExactly("x1", "x2", "x3", "x6");
        assertThat(bare().lambda(0.05)
                        .set("penalty-factors.x3", 100)
                        .build()
                        .fit(data)
                        .model()
                        .selected())
                .contains("x1", "x2")
                .doesNotContain("x3");
        assertThatThrownBy(() -> bare().set("force", "x66").build().fit(data))
                .hasMessageContaining("Did you mean \"x6\"?");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 80})
    void aWeightOfTwoIsTheRowTwice(int columns) {
        Dataset data = Synthetic.of(30, columns, 0.5, 8).data();
        Pipeline lasso = bare().lambda(0.1).build();
        double[] weights = IntStream.range(0, 30).mapToDouble(i -> i % 3).toArray();
        int[] repeated = IntStream.range(0, 30)
                .flatMap(i -> IntStream.range(0, i % 3).map(copy -> i))
                .toArray();

        Model weighted = lasso.fit(data.withWeights(weights)).model();

        Model expected = lasso.fit(data.selectRows(repeated)).model();
        assertThat(weighted.selected()).isEqualTo(expected.selected()).isNotEmpty();
        assertThat(weighted.intercept()).isCloseTo(expected.intercept(), within(1e-7));
        expected.coefficients()
                .forEach((name, value) ->
                        assertThat(weighted.coefficients().get(name)).isCloseTo(value, within(1e-7)));
    }

    @Test
    void withoutStandardisingOrAnInterceptOneFeatureHasItsClosedForm() {
        Dataset data = Dataset.of(new double[][] {{1}, {2}, {3}}, new double[] {3, 4, 8});

        Model model = bare().lambda(1)
                .set("standardize", false)
                .set("intercept", false)
                .build()
                .fit(data)
                .model();

        assertThat(model.coefficients().get("x1")).isCloseTo((35 / 3.0 - 1) / (14 / 3.0), within(1e-12));
        assertThat(model.intercept()).isZero();
    }

    @Test
    void theOneStandardErrorRuleTakesALargerLambda() {
        Dataset data = Synthetic.of(200, 20, 1, 9).missing(0.1).data();
        Pipeline.Builder cv = bare().imputer("mean").selector("cv");

        Result least = cv.build().fit(data);
        Result sparser = cv.set("selector.rule", "one-se").build().fit(data);

        double lowest =
                least.path().stream().mapToDouble(Result.PathPoint::score).min().orElseThrow();
        assertThat(least.path()).anyMatch(point -> point.lambda() == least.lambda() && point.score() == lowest);
        assertThat(sparser.lambda()).isGreaterThan(least.lambda());
        assertThat(sparser.model().selected()).containsAll(FIRST_THREE);
    }
}
