package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gaplasso.acceptance.Synthetic.FIRST_THREE;
import static org.gaplasso.acceptance.Synthetic.codes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Certificate;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegenerateDataTest {
    private static final Pipeline DEFAULT = Pipeline.builder().build();

    static Stream<Named<Pipeline>> pipelines() {
        return Stream.of(
                Named.of("default", DEFAULT),
                Named.of(
                        "paper",
                        Pipeline.builder()
                                .preset("paper")
                                .set("selector.folds", 4)
                                .build()),
                Named.of(
                        "lars",
                        Pipeline.builder()
                                .imputer("k-neighbor-weighted")
                                .solver("lars")
                                .build()),
                Named.of(
                        "admm",
                        Pipeline.builder()
                                .imputer("mean")
                                .solver("admm")
                                .lambda(0.05)
                                .build()));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void constantAndEmptyColumnsGetANoticeAndChangeNothingElse(Pipeline pipeline) {
        Synthetic table = Synthetic.of(120, 9, 0.2, 1).missing(0.1);
        Dataset spoiled = table.set(4, i -> 14.62)
                .set(6, i -> Double.NaN)
                .set(7, i -> i % 2 == 0 ? 3 : Double.NaN)
                .data();

        Result result = pipeline.fit(spoiled);

        Model without = pipeline.fit(spoiled.selectFeatures(0, 1, 2, 3, 5, 8)).model();
        assertThat(result.model().coefficients()).isEqualTo(without.coefficients());
        assertThat(result.model().intercept()).isEqualTo(without.intercept());
        assertThat(result.notices())
                .anyMatch(notice -> notice.code().equals("constant-columns")
                        && notice.message().contains("x5, x8"))
                .anyMatch(notice -> notice.code().equals("empty-columns")
                        && notice.message().contains("x7"));
        assertThat(result.evidence().get("x5").status()).isEqualTo(Evidence.Status.UNDETERMINED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "top-neighbor", "mean", "matrix-completion"})
    void aColumnMayBeConstantOrEmptyWithinOneFold(String imputer) {
        Synthetic table = Synthetic.of(80, 6, 0.2, 2).missing(0.1).set(4, i -> i == 0 ? 15 : 14.62);
        table.set(5, i -> i < 2 ? i : Double.NaN);
        Pipeline pipeline = Pipeline.builder()
                .preset("predict")
                .imputer(imputer)
                .set("selector.folds", 4)
                .build();

        Result result = pipeline.fit(
                table.data().withGroups(IntStream.range(0, 80).map(i -> i / 2).toArray()));

        assertThat(result.model().selected()).containsAll(FIRST_THREE);
        assertThat(result.path()).allMatch(point -> point.score() < 3);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void duplicatesAreNamedAndTheSupportIsNotUnique(Pipeline pipeline) {
        Synthetic table = Synthetic.of(150, 6, 0.2, 3).missing(0.1);

        Result result = pipeline.fit(table.set(5, i -> table.x()[i][0]).data());

        assertThat(codes(result))
                .contains("duplicate-columns", "support-not-unique")
                .doesNotContain("not-converged");
        assertThat(result.evidence().get("x1").rivals()).contains("x6");
        assertThat(result.evidence().get("x6").rivals()).contains("x1");
        assertThat(List.of("x1", "x6"))
                .extracting(name -> result.evidence().get(name).status())
                .doesNotContain(Evidence.Status.FIRM, Evidence.Status.ABSENT);
    }

    @Test
    void rowsWithoutAResponseAreLeftOutAndCounted() {
        Synthetic table = Synthetic.of(100, 5, 0.2, 4).missing(0.1);
        Arrays.fill(table.y(), 90, 100, Double.NaN);

        Result result = DEFAULT.fit(table.data());

        assertThat(List.of(result.rowsRead(), result.rowsUsed())).containsExactly(100L, 90L);
        assertThat(codes(result)).contains("rows-without-response");
        Dataset answered = table.data().selectRows(IntStream.range(0, 90).toArray());
        assertThat(result.model().coefficients())
                .isEqualTo(DEFAULT.fit(answered).model().coefficients());
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void oneFeature(Pipeline pipeline) {
        Result result = pipeline.fit(Synthetic.of(100, 1, 0.1, 5).missing(0.1).data());

        assertThat(result.model().coefficients().get("x1")).isCloseTo(1, within(0.15));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void farMoreFeaturesThanRows(Pipeline pipeline) {
        Result result = pipeline.fit(Synthetic.of(60, 400, 0.1, 6).missing(0.03).data());

        assertThat(result.model().selected()).containsAll(FIRST_THREE);
        assertThat(codes(result)).doesNotContain("not-converged");
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void aConstantResponseGivesTheEmptyModel(Pipeline pipeline) {
        Synthetic table = Synthetic.of(50, 4, 0, 7).missing(0.1);
        Arrays.fill(table.y(), 14.62);

        Result result = pipeline.fit(table.data());

        assertThat(result.model().predict(table.x()[0])).containsExactly(new Model.Prediction(14.62, 0));
        assertThat(result.model().selected()).isEmpty();
        assertThat(codes(result)).contains("constant-response");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.15})
    void aNoiselessResponseIsRecovered(double missing) {
        Model model =
                DEFAULT.fit(Synthetic.of(200, 12, 0, 8).missing(missing).data()).model();

        assertThat(model.selected()).isEqualTo(FIRST_THREE);
        assertThat(model.coefficients().get("x2")).isCloseTo(-0.8, within(missing == 0 ? 1e-12 : 1e-3));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void aRowMayLackEverything(Pipeline pipeline) {
        Synthetic table = Synthetic.of(150, 6, 0.2, 9).missing(0.05);
        Arrays.fill(table.x()[3], Double.NaN);

        Model model = pipeline.fit(table.data()).model();

        assertThat(model.selected()).containsAll(FIRST_THREE);
        assertThat(model.predict(table.x()[3]).get(0).value()).isCloseTo(0, within(0.4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coordinate-descent", "lars", "admm"})
    void lambdaRunsFromLeastSquaresToTheEmptyModel(String solver) {
        Dataset data = Synthetic.of(50, 5, 0, 10).data();
        Pipeline.Builder builder = Pipeline.builder().solver(solver);
        double lambdaMax = DEFAULT.fit(data).path().get(0).lambda();

        Result leastSquares = builder.lambda(0).build().fit(data);

        assertThat(leastSquares.model().coefficients().get("x3")).isCloseTo(0.6, within(1e-7));
        assertThat(leastSquares.certificates().get("kkt").verdict()).isEqualTo(Certificate.Verdict.HOLDS);
        assertThat(builder.lambda(lambdaMax).build().fit(data).model().selected())
                .isEmpty();
        assertThat(builder.lambda(1e6).build().fit(data).model().selected()).isEmpty();
        assertThat(builder.lambda(0.99 * lambdaMax).build().fit(data).model().selected())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "top-neighbor", "k-neighbor-weighted", "matrix-completion", "mean"})
    void extremeScalesAndMeansChangeOnlyTheUnits(String imputer) {
        Pipeline pipeline = Pipeline.builder().imputer(imputer).build();
        Synthetic table = Synthetic.of(200, 8, 0.2, 11).missing(0.15);
        Model plain = pipeline.fit(table.data()).model();
        table.change(0, x -> x * 1e-9)
                .change(1, x -> x * -1e9)
                .change(2, x -> x + 1e9)
                .change(5, x -> x * 1e9);

        Model model = pipeline.fit(table.data()).model();

        assertThat(model.selected()).isEqualTo(plain.selected()).containsAll(FIRST_THREE);
        double[] units = {1e-9, -1e9, 1};
        for (int j = 0; j < units.length; j++) {
            String name = FIRST_THREE.get(j);
            assertThat(model.coefficients().get(name) * units[j])
                    .isCloseTo(plain.coefficients().get(name), withinPercentage(0.01));
        }
    }

    @Test
    void noFeatureNeedVary() {
        Result result = DEFAULT.fit(Dataset.of(new double[][] {{1}, {1}, {Double.NaN}}, new double[] {1, 2, 6}));

        assertThat(result.model().intercept()).isCloseTo(3, within(1e-12));
        assertThat(result.model().predict(new double[] {5}).get(0).value()).isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void aHandfulOfRowsGivesNothingFirm(Pipeline pipeline) {
        for (int rows = 2; rows < 8; rows++) {
            Result result =
                    pipeline.fit(Synthetic.of(rows, 4, 0.2, rows).missing(0.2).data());

            assertThat(result.evidence().values()).noneMatch(evidence -> evidence.status() == Evidence.Status.FIRM);
            assertThat(result.model().predict(new double[4]).get(0).standardError())
                    .isFinite();
        }
    }

    @Test
    void infinitiesAndTooFewRowsAreRefused() {
        Synthetic table = Synthetic.of(10, 2, 0.1, 12);

        assertThatThrownBy(() -> DEFAULT.fit(table.data().selectRows(0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 2 rows");
        assertThatThrownBy(table.set(1, i -> 1.0 / (i - 4))::data)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Row 5, column \"x2\"");
    }
}
