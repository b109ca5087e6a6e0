package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RivalsTest {
    private static final double[] EFFECTS = {1, -0.8, 0.6, 0.7, -0.9};

    @TempDir
    Path folder;

    /** In 15% of the rows, one of four panels of columns is missing. */
    private static Synthetic panels(int rows, int columns, long seed) {
        Synthetic table = Synthetic.planted(rows, columns, 0.4, EFFECTS, 1, seed);
        for (double[] row : table.x()) {
            int panel = table.random().nextDouble() < 0.15 ? table.random().nextInt(4) : -1;
            Arrays.setAll(row, j -> j % 4 == panel ? Double.NaN : row[j]);
        }
        return table;
    }

    private static Pipeline.Builder quick(String preset) {
        Pipeline.Builder builder =
                Pipeline.builder().preset(preset).certifiers().set("evidence", false);
        return preset.equals("multiple-imputation")
                ? builder.set("imputer.copies", 5).set("imputer.steps", 4)
                : builder;
    }

    private static double meanSquaredError(Model model, Synthetic rows) {
        List<Model.Prediction> predicted = model.predict(rows.x());
        return IntStream.range(0, predicted.size())
                .mapToDouble(i -> Math.pow(predicted.get(i).value() - rows.y()[i], 2))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"corrected-covariance", "multiple-imputation", "pattern-submodels", "complete-cases"})
    void findsTheTrueFeaturesAndPredictsFromItsSavedModel(String preset) {
        Model model = quick(preset).build().fit(panels(3000, 24, 1).data()).model();
        Models.write(model, folder.resolve("model.json"));
        Model saved = Models.read(folder);
        Synthetic fresh = panels(1000, 24, 2);

        assertThat(model.selected()).containsExactly("x1", "x2", "x3", "x4", "x5");
        assertThat(model.coefficients().get("x2")).isCloseTo(-0.8, within(0.1));
        assertThat(saved.predict(fresh.x())).isEqualTo(model.predict(fresh.x()));
        assertThat(meanSquaredError(saved, fresh)).isLessThan(1.3);
        assertThat(meanSquaredError(saved, fresh.missing(0.3))).isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"multiple-imputation", "pattern-submodels", "complete-cases"})
    void fitsAYesNoResponse(String preset) {
        Synthetic table = panels(1200, 8, 3);
        Arrays.setAll(table.y(), i -> table.y()[i] > 0 ? 1 : 0);
        Model model = quick(preset).family("binomial").build().fit(table.data()).model();
        Models.write(model, folder.resolve("model.json"));

        assertThat(model.selected()).containsExactly("x1", "x2", "x3", "x4", "x5");
        assertThat(Models.read(folder).predict(table.x())).isEqualTo(model.predict(table.x()));
    }

    @ParameterizedTest
    @CsvSource({"corrected-covariance, huber", "pattern-submodels, cox"})
    void refusesAFamilyByName(String preset, String family) {
        Synthetic table = panels(50, 8, 4);
        Arrays.setAll(table.y(), i -> i + 1);
        Dataset data = family.equals("cox")
                ? table.data()
                        .withEvents(
                                IntStream.range(0, 50).mapToDouble(i -> i % 2).toArray())
                : table.data();

        assertThatThrownBy(() -> quick(preset).family(family).build().fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(preset, "does not support", family);
    }

    @Test
    void completeCasesCountsWhatItLeavesOutButIsScoredOnIt() {
        Synthetic table = Synthetic.planted(600, 4, 0, new double[] {1}, 0.1, 5);
        table.set(0, i -> i % 2 == 0 ? Double.NaN : table.x()[i][0]);
        Result result = quick("complete-cases").set("held-out", true).build().fit(table.data());

        assertThat(List.of(result.rowsRead(), result.rowsUsed())).containsExactly(600L, 300L);
        assertThat(Synthetic.codes(result)).contains("incomplete-rows");
        assertThat(result.trainingRSquared()).isGreaterThan(0.95);
        assertThat(result.heldOut().orElseThrow().value()).isBetween(0.35, 0.65);
    }

    @Test
    void tooFewCompleteCasesNameTheCostliestColumns() {
        Synthetic table = Synthetic.of(100, 4, 1, 6);
        table.set(2, i -> i < 90 ? Double.NaN : i).set(0, i -> i < 5 ? Double.NaN : i);

        assertThatThrownBy(() -> quick("complete-cases").build().fit(table.data()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Only 10 of 100 rows", "x3 (90), x1 (5)");
    }

    @Test
    void submodelsLearnWhatAPatternMeansAndAreScoredAndSavedSo() throws IOException {
        Synthetic table = Synthetic.planted(600, 4, 0, new double[] {1}, 0.1, 7);
        table.set(3, i -> i % 2 == 0 ? Double.NaN : table.x()[i][3]);
        Arrays.setAll(table.y(), i -> i % 2 == 0 ? -table.y()[i] : table.y()[i]);
        Result result = quick("pattern-submodels").set("held-out", true).build().fit(table.data());
        Models.write(result.model(), folder.resolve("model.json"));
        double gap = Double.NaN;

        assertThat(result.heldOut().orElseThrow().value()).isGreaterThan(0.95);
        assertThat(Files.readString(folder.resolve("model.json"))).containsPattern("\"format\" ?: 2");
        assertThat(Models.read(folder)
                        .predict(new double[] {2, 0, 0, 0}, new double[] {2, 0, 0, gap}, new double[] {2, gap, 0, 0}))
                .extracting(prediction -> Math.round(prediction.value()))
                .containsExactly(2L, -2L, 0L);
    }

    @Test
    void stackedCopiesDoNotCountAsMoreRows() {
        Result result = quick("multiple-imputation")
                .set("imputer.copies", 30)
                .set("evidence", true)
                .set("held-out", false)
                .build()
                .fit(Synthetic.planted(200, 12, 0.3, new double[0], 1, 8)
                        .missing(0.3)
                        .data());

        assertThat(result.rowsUsed()).isEqualTo(200);
        assertThat(result.model().selected()).isEmpty();
        assertThat(result.evidence().values()).allMatch(evidence -> evidence.probability() < 0.5);
    }
}
