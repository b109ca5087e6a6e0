package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Certificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyEdgesTest {
    private final Synthetic table = Synthetic.of(800, 8, 0, 1);
    private final Random random = new Random(2);

    private double[] each(IntToDoubleFunction valueOfRow) {
        return IntStream.range(0, table.y().length).mapToDouble(valueOfRow).toArray();
    }

    private double[] events() {
        return each(i -> random.nextDouble() < 1 / (1 + Math.exp(-1.5 * table.y()[i])) ? 1 : 0);
    }

    private Dataset data(String family) {
        return switch (family) {
            case "binomial" -> Dataset.of(table.x(), events());
            case "poisson" ->
                Dataset.of(
                        table.x(), each(i -> Math.floor(random.nextDouble() * 2 * Math.exp(table.y()[i] / 2) + 0.5)));
            case "cox" ->
                Dataset.of(
                                table.x(),
                                each(i -> Math.floor(-10 * Math.log(random.nextDouble()) / Math.exp(table.y()[i]))))
                        .withEvents(each(i -> random.nextDouble() < 0.7 ? 1 : 0));
            default ->
                Dataset.of(table.x(), each(i -> table.y()[i] + random.nextGaussian() + (i % 100 == 0 ? 500 : 0)));
        };
    }

    private static Result fit(String family, Dataset data) {
        return Pipeline.builder().family(family).build().fit(data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"binomial", "poisson", "cox", "huber"})
    void everyFamilyFindsTheTruthThroughGapsAtAnyThreadCount(String family) {
        table.missing(0.25);
        Dataset data = data(family);

        Result result = Pipeline.builder().family(family).threads(1).build().fit(data);
        Result other = Pipeline.builder().family(family).threads(3).build().fit(data);

        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
        assertThat(result.model().family()).isEqualTo(family);
        assertThat(result.evidence().get("x1").status()).isEqualTo(Evidence.Status.FIRM);
        assertThat(other.model().coefficients()).isEqualTo(result.model().coefficients());
        assertThat(other.intervals()).isEqualTo(result.intervals());
        assertThat(other.heldOut()).isPresent().isEqualTo(result.heldOut());
    }

    @ParameterizedTest
    @ValueSource(strings = {"binomial", "poisson", "cox", "huber"})
    void everyFamilyWorksWithCrossValidationGroupsAndWeights(String family) {
        table.missing(0.1);
        Dataset data = data(family)
                .withGroups(IntStream.range(0, 800).map(i -> i / 4).toArray())
                .withWeights(each(i -> 1 + i % 3));

        Result result = Pipeline.builder()
                .family(family)
                .preset("paper")
                .set("selector.folds", 3)
                .set("selector.lambdas", 20)
                .set("held-out", false)
                .build()
                .fit(data);

        assertThat(result.model().selected()).containsAll(Synthetic.FIRST_THREE);
        assertThat(result.criterion()).isEqualTo("cross-validated deviance");
        assertThat(result.certificates().get("kkt").verdict()).isEqualTo(Certificate.Verdict.HOLDS);
        assertThat(result.certificates().get("primal-dual-witness").summary()).contains("only for least squares");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binomial", "cox"})
    void aWideTableIsFitted(String family) {
        Synthetic wide = Synthetic.planted(250, 400, 0.2, new double[] {2, -2, 2}, 0, 3);
        double[] noise = random.doubles(250).toArray();
        Dataset data = family.equals("cox")
                ? Dataset.of(
                                wide.x(),
                                IntStream.range(0, 250)
                                        .mapToDouble(i -> -Math.log(noise[i]) / Math.exp(wide.y()[i]))
                                        .toArray())
                        .withEvents(DoubleStream.generate(() -> 1).limit(250).toArray())
                : Dataset.of(
                        wide.x(),
                        IntStream.range(0, 250)
                                .mapToDouble(i -> noise[i] < 1 / (1 + Math.exp(-wide.y()[i])) ? 1 : 0)
                                .toArray());

        Result result = Pipeline.builder()
                .family(family)
                .imputer("mean")
                .set("held-out", false)
                .build()
                .fit(data);

        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
    }

    @Test
    void aLevelThatSeparatesIsKeptFiniteAndNamed() {
        double[] events = events();
        table.set(7, i -> events[i] == 1 && i % 8 == 0 ? 1 : 0);

        Result result = fit("binomial", Dataset.of(table.x(), events));

        assertThat(result.model().selected()).containsExactly("x1", "x2", "x3", "x8");
        assertThat(result.model().coefficients().get("x8")).isBetween(2.0, 8.0);
        assertThat(result.intervals().get("x8").lower()).isPositive();
        assertThat(result.notices())
                .filteredOn(notice -> notice.code().equals("separation"))
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).contains("x8").doesNotContain("x1"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void aNumberThatSeparatesCompletelyIsToo(double missing) {
        double[] events = each(i -> table.x()[i][4] > 0.3 ? 1 : 0);
        table.missing(missing);

        Result result = fit("binomial", Dataset.of(table.x(), events));

        assertThat(result.model().selected()).containsExactly("x5");
        assertThat(result.model().coefficients().get("x5")).isBetween(3.0, 30.0);
        assertThat(Synthetic.codes(result)).contains("separation").doesNotContain("not-converged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ebic", "cv"})
    void eightEventsAreEnough(String selector) {
        double[] risks = each(i -> 3 * table.x()[i][0] + random.nextGaussian());
        double ninth = Arrays.stream(risks).sorted().toArray()[791];

        Result result = Pipeline.builder()
                .family("binomial")
                .selector(selector)
                .build()
                .fit(Dataset.of(table.x(), each(i -> risks[i] > ninth ? 1 : 0)));

        assertThat(result.events().orElseThrow().count()).isEqualTo(8);
        assertThat(result.model().selected()).contains("x1");
        assertThat(result.heldOut().orElseThrow().value()).isGreaterThan(0.9);
        assertThat(Synthetic.codes(result)).doesNotContain("not-converged");
    }

    @Test
    void eventsCodedOneAndTwoAreThoseCodedZeroAndOne() {
        Dataset times = data("cox");
        double[] events = times.events().orElseThrow();

        Result recoded = Pipeline.builder().build().fit(times.withEvents(each(i -> events[i] + 1)));

        assertThat(recoded.model().coefficients())
                .isEqualTo(fit("cox", times).model().coefficients());
        assertThat(recoded.events().orElseThrow().value()).isEqualTo("2");
    }

    @Test
    void hugeOverdispersedCountsGetHonestIntervalsAndNoExtraFeatures() {
        double[] counts = each(i -> Math.rint(5e6 * Math.exp(table.y()[i] / 2 + 0.3 * random.nextGaussian())));
        table.missing(0.1);

        Result result = fit("poisson", Dataset.of(table.x(), counts));

        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
        assertThat(0.5)
                .isBetween(
                        result.intervals().get("x1").lower(),
                        result.intervals().get("x1").upper());
        assertThat(result.intervals().get("x1").upper()
                        - result.intervals().get("x1").lower())
                .isBetween(0.04, 0.2);
    }

    @Test
    void aResponseThatItsFamilyCannotHoldIsRefusedWithItsRow() {
        Dataset counts = Dataset.of(table.x(), each(i -> i % 3));
        Dataset negative = Dataset.of(table.x(), each(i -> i == 41 ? -2 : 1));

        assertThatThrownBy(() -> fit("binomial", Dataset.of(table.x(), each(i -> 0))))
                .hasMessageContaining("no event");
        assertThatThrownBy(() -> fit("cox", counts.withEvents(each(i -> 0)))).hasMessageContaining("no event");
        assertThatThrownBy(() -> fit("binomial", counts)).hasMessageContaining("--positive 2");
        assertThatThrownBy(() -> fit("cox", counts)).hasMessageContaining("--event");
        assertThatThrownBy(() -> fit("poisson", negative)).hasMessageContainingAll("Row 42", "-2 is negative");
        assertThatThrownBy(() -> fit("cox", negative.withEvents(each(i -> 1))))
                .hasMessageContainingAll("Row 42", "a time");
        assertThatThrownBy(() -> fit("poisson", counts.withExposure(each(i -> i == 4 ? 0 : 1))))
                .hasMessageContainingAll("Row 5", "exposure");
    }

    @Test
    void aProbabilityIsLessSureWhereTheRowHasGaps() {
        double[] events = events();
        table.missing(0.2);
        Model model = fit("binomial", Dataset.of(table.x(), events)).model();
        double[] gappy = {Double.NaN, -2, 2, 1, 1, 1, 1, 1};
        double[] filled = model.fill(Matrix.ofRows(gappy)).row(0);
        double predictor = model.intercept()
                + IntStream.range(0, 3)
                        .mapToDouble(j -> filled[j] * model.coefficients().get("x" + (j + 1)))
                        .sum();

        List<Model.Prediction> predictions = model.predict(filled, gappy);

        assertThat(predictions.get(0).value()).isCloseTo(1 / (1 + Math.exp(-predictor)), within(1e-12));
        assertThat(predictions.get(1).value()).isBetween(0.5, predictions.get(0).value() - 1e-4);
    }

    @Test
    void aHazardThatTheGapsLeaveVeryUnsureStillConverges() {
        double[] times = each(i -> -Math.log(random.nextDouble()) / Math.exp(4 * table.y()[i]));
        table.missing(0.3);

        Result result = fit("cox", Dataset.of(table.x(), times).withEvents(each(i -> 1)));

        assertThat(Synthetic.codes(result)).doesNotContain("not-converged", "selection-not-settled");
        assertThat(result.model().coefficients().get("x1")).isCloseTo(4, withinPercentage(15));
    }
}
