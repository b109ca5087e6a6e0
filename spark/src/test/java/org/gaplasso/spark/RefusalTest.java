package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaplasso.spark.EmbeddedSpark.row;
import static org.gaplasso.spark.EmbeddedSpark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            certifiers: [kkt, rehearsal]            | certifier "rehearsal" needs all rows on one machine
            imputer: maen                           | Did you mean "mean"
            seed: 1                                 | unlike "sex" (date)
            {family: binomial, selector: cv}        | selector "cv" works only for the family gaussian
            {data: {event: x}, selector: cv}        | selector "cv" works only for the family gaussian
            imputer: complete-cases                 | imputer "complete-cases" needs all rows on one machine
            data: {target: lable}                   | Did you mean "label"
            data: {drop: [sex], categorical: [z]}   | no column "z" for --categorical
            data: {drop: [sex], na-in: [x=9]}       | data.na-in is not available
            data: {drop: [sex], weights: label}     | Give each a column of its own
            {data: {drop: [sex]}, force: [z]}       | force names "z"
            """)
    void whatTheSchemaShowsIsRefusedBeforeAnyJob(String yaml, String message) {
        assertRefusedAtOnce(new GapLasso().setConfiguration(yaml), table("x int, sex date, label int"), message);
    }

    @ParameterizedTest
    @CsvSource({"4097, too many for a Gram matrix", "4000, Raise --driver-memory"})
    void aWideTableIsRefusedBeforeAnyJob(int width, String message) {
        StructType schema = new Planted(Planted.Design.AR1, width, 1).schema();

        assertRefusedAtOnce(new GapLasso().setLabelCol("y"), table(List.of(), schema, 1), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Infinity | 1  | Row 4, column "x": the value is infinite
            1        | -2 | Row 4, column "w": the weight is -2.0
            1        |    | Row 4, column "w": the weight is missing
            """)
    void theFirstBadCellIsNamed(Double value, Double weight, String message) {
        Dataset<Row> table = table(
                "x double, w double, label double",
                row(1.0, null, null),
                row(2.0, 0.0, 1.0),
                row(3.0, 1.0, 2.0),
                row(value, weight, 3.0),
                row(4.0, -9.0, 4.0));

        assertThatThrownBy(() -> new GapLasso().setWeightCol("w").fit(table))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
        assertThat(EmbeddedSpark.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    @Test
    void anEmptyTableIsRefused() {
        Dataset<Row> empty = table("x int, g int, label int").limit(0);

        assertThatThrownBy(() ->
                        new GapLasso().setConfiguration("data: {group: g}").fit(empty))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 2 rows");
    }

    @Test
    void aPluginThatKeepsFailingOnAnExecutorIsNamed() {
        Twin twin = Twin.of(80);

        assertThatThrownBy(() ->
                        twin.estimator("imputer: {name: midrange, failures: 9}").fit(twin.spread(1)))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("The imputer \"midrange\" failed");
        assertThat(EmbeddedSpark.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    private static void assertRefusedAtOnce(GapLasso estimator, Dataset<Row> table, String message) {
        int jobs = EmbeddedSpark.jobs(() -> assertThatThrownBy(() -> estimator.fit(table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));

        assertThat(jobs).isZero();
    }
}
