package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TermsTest {
    private final Synthetic table = Synthetic.of(1500, 6, 0.5, 4);

    private double[] each(IntToDoubleFunction valueOfRow) {
        return IntStream.range(0, table.y().length).mapToDouble(valueOfRow).toArray();
    }

    @Test
    void logarithmsAreFittedAndPredictionsAreMeansInTheOriginalUnit(@TempDir Path folder) {
        table.change(0, Math::exp).missing(0.1);
        Dataset data = Dataset.of(table.x(), each(i -> Math.exp(table.y()[i])));

        Model model = Pipeline.builder().set("log", "x1,y").build().fit(data).model();
        Models.write(model, folder.resolve("model.json"));
        Model.Prediction atZero = Models.read(folder.resolve("model.json"))
                .predict(new double[] {1, 0, 0, 0, 0, 0})
                .get(0);

        assertThat(model.selected()).containsExactly("log(x1)", "x2", "x3");
        assertThat(model.columnOf("log(x1)")).isEqualTo("x1");
        assertThat(model.coefficients().get("log(x1)")).isCloseTo(1, within(0.06));
        assertThat(atZero.value()).isCloseTo(Math.exp(0.5 * 0.5 / 2), withinPercentage(6));
        assertThat(model.fill(Matrix.ofRows(new double[] {Double.NaN, -3, -3, -3, -3, -3}))
                        .get(0, 0))
                .isBetween(0.0, 0.5);
    }

    @Test
    void aValueWithoutALogarithmIsRefusedWithItsRow() {
        table.set(1, i -> i == 6 ? 0 : 1 + i % 5);

        assertThatThrownBy(() -> Pipeline.builder().set("log", "x2").build().fit(table.data()))
                .hasMessageContainingAll("Row 7", "\"x2\"", "0 has no logarithm");
    }

    @Test
    void beingMissingIsATermLikeAnyOther() {
        table.missing(0.2);
        Dataset data = Dataset.of(table.x(), each(i -> table.y()[i] + (Double.isNaN(table.x()[i][4]) ? 2 : 0)));

        Result result = Pipeline.builder().set("indicators", "all").build().fit(data);
        List<Model.Prediction> predictions =
                result.model().predict(new double[6], new double[] {0, 0, 0, 0, Double.NaN, 0});

        assertThat(result.model().selected()).containsExactly("x1", "x2", "x3", "missing(x5)");
        assertThat(result.model().features()).isEqualTo(data.features());
        assertThat(result.evidence().get("missing(x5)").status()).isEqualTo(Evidence.Status.FIRM);
        assertThat(result.columnEvidence().get("x5").status()).isEqualTo(Evidence.Status.FIRM);
        assertThat(predictions.get(1).value() - predictions.get(0).value()).isCloseTo(2, within(0.15));
    }

    @Test
    void aResponseBelowItsLimitEntersAsAnInterval() {
        double[] limits = each(i -> i % 2 == 0 ? -0.2 : 0.3);
        Dataset data = Dataset.of(
                        table.missing(0.1).x(), each(i -> table.y()[i] < limits[i] ? Double.NaN : table.y()[i]))
                .withResponseLimits(each(i -> Double.NaN), limits);

        Result result = Pipeline.builder().build().fit(data);

        assertThat(result.rowsUsed()).isEqualTo(1500);
        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
        assertThat(result.model().coefficients().get("x1")).isCloseTo(1, within(0.07));
        assertThatThrownBy(() -> Pipeline.builder().family("huber").build().fit(data))
                .hasMessageContaining("limits");
    }

    @Test
    void aLevelOfOneRowIsNotSelectedForItsOutlier() {
        List<Feature> features = new ArrayList<>(table.data().features());
        features.set(5, Feature.indicator("roof", "tile", List.of("slate", "tile")));
        table.set(5, i -> i == 9 ? 1 : 0).y()[9] += 8;

        Result result = Pipeline.builder().build().fit(Dataset.of(features, Matrix.ofRows(table.x()), "y", table.y()));

        assertThat(result.model().selected()).isEqualTo(Synthetic.FIRST_THREE);
        assertThat(Synthetic.codes(result)).contains("rare-levels");
    }

    @Test
    void thePredictPresetMarksOnlyInformativeGapsAndKeepsSubjectsTogether() {
        table.missing(0.2);
        Dataset data = Dataset.of(table.x(), each(i -> table.y()[i] + (Double.isNaN(table.x()[i][4]) ? 2 : 0)))
                .withIdentifier(
                        "subject", IntStream.range(0, 1500).map(i -> i / 5).toArray());

        Result result = Pipeline.builder().preset("predict").build().fit(data);

        assertThat(result.evidence().keySet())
                .filteredOn(name -> name.startsWith("missing"))
                .containsExactly("missing(x5)");
        assertThat(result.heldOut().orElseThrow().method()).contains("groups");
        assertThat(Pipeline.builder()
                        .preset("predict")
                        .preset("default")
                        .build()
                        .configuration()
                        .asMap())
                .isEqualTo(Pipeline.builder().build().configuration().asMap());
    }
}
