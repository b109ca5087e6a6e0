package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.spark.EmbeddedSpark.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.Model;
import org.gaplasso.Model.Prediction;
import org.gaplasso.Result;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkPipelineTest {
    private static final Twin TWIN = Twin.of(300);

    @Test
    void theManualsExampleFitsScoresAndSaves(@TempDir Path folder) throws IOException {
        Dataset<Row> table = TWIN.spread(2);

        GapLassoModel fitted = new GapLasso()
                .setLabelCol("y")
                .setConfiguration("{imputer: top-neighbor, data: {drop: [x1]}}")
                .fit(table);

        Model model = fitted.model(); // the usual Model
        Result result = fitted.result().orElseThrow(); // the usual Result; it is not saved with the model
        Dataset<Row> scored = fitted.transform(table); // adds prediction and std_error
        fitted.save(folder + "/fit"); // Spark's metadata, and fit/model.json

        assertThat(result.evidence()).containsKey("x2").doesNotContainKey("x1");
        assertThat(scored.columns()).contains("prediction", "std_error");
        assertThat(Models.read(folder.resolve("fit")).coefficients()).isEqualTo(model.coefficients());
    }

    @Test
    void aPipelineWithAVectorIsSavedLoadedAndPredictsAsOneMachineDoes(@TempDir Path folder) throws IOException {
        Dataset<Row> table = TWIN.spread(4);
        VectorAssembler assembler = new VectorAssembler()
                .setInputCols(TWIN.planted().names().toArray(String[]::new))
                .setOutputCol("features")
                .setHandleInvalid("keep");
        GapLasso lasso = new GapLasso()
                .setFeaturesCol("features")
                .setLabelCol("y")
                .setSampleCells(9999)
                .setStdErrorCol("doubt");
        new Pipeline().setStages(new PipelineStage[] {assembler, lasso}).save(folder + "/unfitted");

        Pipeline.load(folder + "/unfitted").fit(table).save(folder + "/fitted");
        PipelineModel loaded = PipelineModel.load(folder + "/fitted");
        List<Row> scored = loaded.transform(table).select("prediction", "doubt").collectAsList();

        Model expected = Twin.fitLocally("", TWIN.local()).model();
        List<Prediction> due = expected.predict(TWIN.local().values());
        assertThat(scored).hasSameSizeAs(due);
        for (int i = 0; i < due.size(); i++) {
            assertThat(scored.get(i).getDouble(0)).isCloseTo(due.get(i).value(), within(1e-8));
            assertThat(scored.get(i).getDouble(1)).isCloseTo(due.get(i).standardError(), within(1e-8));
        }
        Path stage = folder.resolve("fitted/stages/1_" + lasso.uid());
        Twin.assertSameModel(Models.read(stage), expected);
        GapLassoModel model = (GapLassoModel) loaded.stages()[1];
        assertThat(model.result()).isEmpty();
        Dataset<Row> reordered =
                assembler.setInputCols(new String[] {"x2", "x1"}).transform(table);
        assertThatThrownBy(() -> model.transform(reordered)).hasMessageContaining("not those of training");
    }

    @Test
    void columnsOfAnyNumericTypeAndNameAreMatchedByName() {
        Object[][] rows = IntStream.range(0, 60)
                .mapToObj(i -> row(
                        i % 7, i % 2 == 0, i == 5 ? 99.9f : (float) (i % 5), "id" + i, i % 7 + (i % 2 == 0 ? 3L : 0)))
                .toArray(Object[][]::new);
        Dataset<Row> table = EmbeddedSpark.table("`a.b` int, T boolean, t float, id string, label long", rows);

        GapLassoModel fitted = new GapLasso()
                .setConfiguration("{imputer: mean, data: {drop: [id], na: [99.9]}}")
                .fit(table);
        Row scored = fitted.transform(EmbeddedSpark.table("t double, T boolean, `a.b` double", row(null, true, 2.0)))
                .first();

        assertThat(fitted.model().selected()).containsExactly("a.b", "T=true");
        assertThat(fitted.result().orElseThrow().evidence().get("t").observedShare())
                .isCloseTo(59 / 60.0, within(1e-12));
        assertThat(scored.<Double>getAs("prediction")).isCloseTo(5, within(1e-6));
        assertThatThrownBy(() -> fitted.transform(table.toDF("b", "T", "t", "id", "label")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no column \"a.b\"");
    }

    @Test
    void aLevelThatWasNotSeenIsAGap() {
        Object[][] rows = IntStream.range(0, 60)
                .mapToObj(i -> row(i % 2 == 0 ? "control" : "treated", 4.0 * (i % 2)))
                .toArray(Object[][]::new);
        GapLassoModel fitted = new GapLasso()
                .setConfiguration("{imputer: mean, guess-groups: true}")
                .fit(EmbeddedSpark.table("arm string, label double", rows));

        List<Row> scored = fitted.transform(EmbeddedSpark.table("arm string", row("Treated"), row("other")))
                .collectAsList();

        assertThat(scored.get(0).<Double>getAs("prediction")).isCloseTo(4, within(1e-6));
        assertThat(scored.get(1).<Double>getAs("prediction")).isCloseTo(2, within(1e-6));
        assertThat(fitted.result().orElseThrow().notices())
                .extracting(Notice::code)
                .contains("groups-not-guessed");
    }

    @Test
    void slotsWithoutNamesAreNumbered() {
        List<Object[]> rows = IntStream.range(0, 40)
                .mapToObj(i -> row(i == 0 ? null : Vectors.dense(i % 3, i), i == 0 ? 20.0 : i))
                .toList();
        StructType schema = new StructType().add("v", SQLDataTypes.VectorType()).add("label", DataTypes.DoubleType);

        GapLassoModel fitted = new GapLasso()
                .setFeaturesCol("v")
                .setConfiguration("imputer: mean")
                .fit(EmbeddedSpark.table(rows, schema, 1));

        assertThat(fitted.model().selected()).containsExactly("v_1");
    }

    @Test
    void aTableInWhichNothingVariesPredictsItsMean() {
        Dataset<Row> table = EmbeddedSpark.table("x int, label int", row(1, 2), row(null, 4), row(1, 6));

        Row scored = new GapLasso().fit(table).transform(table).first();

        assertThat(scored.<Double>getAs("prediction")).isCloseTo(4, within(1e-12));
    }
}
