package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/**
 * Loads an estimator that release 0.1.0 saved, and the model that it fitted to the synthetic train.csv. If one of these
 * fails, mend the code: the files stay as they are.
 */
class FirstReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");
    private static final Dataset<Row> TABLE = read("train.csv");

    @Test
    void aModelPredictsTheSame() {
        GapLassoModel model = GapLassoModel.load(RELEASE.resolve("model").toString());

        assertThat(numbers(model.transform(TABLE), "expected", "doubt"))
                .containsExactly(numbers(read("predictions.csv"), "expected", "doubt"), within(1e-10));
    }

    @Test
    void anEstimatorKeepsItsParametersAndFitsTheSame() {
        GapLasso estimator = GapLasso.load(RELEASE.resolve("estimator").toString());

        assertThat(estimator.getOrDefault(estimator.sampleCells())).isEqualTo(9999L);
        assertThat(numbers(estimator.fit(TABLE).transform(TABLE), "expected"))
                .containsExactly(numbers(read("predictions.csv"), "expected"), within(1e-8));
    }

    private static double[] numbers(Dataset<Row> table, String... columns) {
        return table.collectAsList().stream()
                .flatMapToDouble(row -> Stream.of(columns).mapToDouble(row::<Double>getAs))
                .toArray();
    }

    private static Dataset<Row> read(String file) {
        return EmbeddedSpark.SESSION
                .read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(RELEASE.resolve(file).toString());
    }
}
