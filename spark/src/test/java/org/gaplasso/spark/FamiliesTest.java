package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.gaplasso.Model;
import org.gaplasso.Model.Prediction;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.io.Models;
import org.gaplasso.io.Tables;
import org.gaplasso.io.internal.YamlDocuments;
import org.gaplasso.spark.internal.submit.FitCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each family gives on Spark what the command line gives for the same file. */
class FamiliesTest {
    private static final List<String> OUTCOMES = List.of("level", "state", "visits", "years", "days", "died");

    @TempDir
    Path folder;

    private Path file;

    @Test
    void aLogisticFitWithTextHasTheSameEvidenceAndPredictions() throws IOException {
        org.apache.spark.sql.Dataset<Row> table = table(15_000);
        Dataset data = local("state", "{}", "state");
        Result expected = Twin.fitLocally("log: [dose]", data);

        GapLassoModel fitted =
                estimator("state").setLogCols(new String[] {"dose"}).fit(table);

        Result result = fitted.result().orElseThrow();
        assertSame(result.model(), expected.model());
        assertThat(result.model().family()).isEqualTo("binomial");
        assertThat(result.model().selected()).containsExactly("age", "log(dose)", "site=west");
        assertThat(result.events()).isEqualTo(expected.events());
        assertThat(result.heldOut()).isPresent().isEqualTo(expected.heldOut());
        assertThat(result.intervals().get("age").lower())
                .isCloseTo(expected.intervals().get("age").lower(), within(1e-6));
        assertThat(result.columnEvidence().get("site"))
                .isEqualTo(expected.columnEvidence().get("site"));
        assertThat(reading(result)).hasSize(3).isEqualTo(reading(expected));

        fitted.save(folder + "/fit");
        List<Row> scored = GapLassoModel.load(folder + "/fit").transform(table).takeAsList(200);
        List<Prediction> due = expected.model().predict(data.values());
        for (int i = 0; i < scored.size(); i++) {
            assertThat(scored.get(i).<Double>getAs("prediction"))
                    .isCloseTo(due.get(i).value(), within(1e-6));
        }
    }

    @Test
    void countsArePredictedOverEachRowsExposure() throws IOException {
        org.apache.spark.sql.Dataset<Row> table = table(1500);
        Dataset data = local("visits", "{exposure: years}", "visits", "years");

        GapLassoModel fitted = estimator("visits").setExposureCol("years").fit(table);

        assertSame(fitted.model(), Twin.fitLocally("", data).model());
        assertThat(fitted.model().family()).isEqualTo("poisson");
        List<Row> counts = fitted.transform(table).takeAsList(2);
        double rate = fitted.transform(table.drop("years")).takeAsList(2).get(1).getAs("prediction");
        assertThat(counts.get(0).<Double>getAs("prediction")).isNaN();
        assertThat(counts.get(1).<Double>getAs("prediction"))
                .isCloseTo(rate * counts.get(1).<Double>getAs("years"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            days  | died  | {event: died, positive: dead} | {}                                  | --event died --positive dead
            state | state | {positive: stable}            | {}                                  | --positive stable
            visits | years | {exposure: years}            | {}                                  | --exposure years
            level | level | {}                            | {family: huber, log: [level, dose]} | --family huber --log level,dose
            level | level | {ordinal: ['site=west,north,south']} | {log: [level], indicators: [age]} | --log level --indicators age --ordinal site=west,north,south
            """)
    void theCommandGivesTheSameModel(String target, String other, String reading, String yaml, String flags)
            throws IOException {
        file = Clinic.write(folder.resolve("clinic.csv"), 800);
        Model expected =
                Twin.fitLocally(yaml, local(target, reading, target, other)).model();
        StringWriter messages = new StringWriter();
        String arguments = String.join(
                " ", file + " --out " + folder + "/out --target", target, flags, "--drop", others(target, other));

        int code = FitCommand.run(() -> EmbeddedSpark.SESSION, new PrintWriter(messages, true), arguments.split(" "));

        assertThat(code).as("%s", messages).isZero();
        assertSame(Models.read(folder.resolve("out")), expected);
    }

    private org.apache.spark.sql.Dataset<Row> table(int rows) throws IOException {
        file = Clinic.write(folder.resolve("clinic.csv"), rows);
        org.apache.spark.sql.Dataset<Row> read = EmbeddedSpark.SESSION
                .read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(file.toString());
        List<Object[]> cells = read.collectAsList().stream()
                .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toArray())
                .toList();
        return EmbeddedSpark.table(cells, read.schema(), 3);
    }

    private static GapLasso estimator(String target) {
        return new GapLasso().setLabelCol(target).setInputCols(Clinic.FEATURES.toArray(String[]::new));
    }

    private Dataset local(String target, String reading, String... used) {
        return Tables.read(
                        file,
                        Settings.of(YamlDocuments.parse("data: " + reading, "test"))
                                .with("data.target", target)
                                .with("data.drop", others(used)))
                .withTarget(target);
    }

    private static String others(String... used) {
        return String.join(
                ",",
                OUTCOMES.stream().filter(name -> !List.of(used).contains(name)).toList());
    }

    private static List<Notice> reading(Result result) {
        return result.notices().stream()
                .filter(notice -> List.of("columns-left-out", "merged-levels", "event-value")
                        .contains(notice.code()))
                .toList();
    }

    private static void assertSame(Model actual, Model expected) {
        assertThat(actual.features()).isEqualTo(expected.features());
        assertThat(actual.family()).isEqualTo(expected.family());
        Twin.assertSameModel(actual, expected, 1e-6);
    }
}
