package org.gaplasso.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.example.MidrangeFactory;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gaplasso.Result;
import org.gaplasso.data.Notice;
import org.gaplasso.io.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark must give what one machine gives. */
class AgreementTest {
    private static final Twin TWIN = Twin.of(2400);
    private static final AtomicInteger LOST_READS = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 17})
    void theDefaultPipelineAgrees(int partitions) {
        Result result = fit(TWIN.estimator(""), TWIN.spread(partitions));

        assertSame(result, Twin.fitLocally("", TWIN.local()));
        assertThat(result.model().selected()).isEqualTo(TWIN.planted().support());
        assertThat(result.notices()).extracting(Notice::code).contains("rows-without-response", "constant-columns");
    }

    @Test
    void aTallTableStartsItsRoundsFromTheSameSample() {
        Twin tall = Twin.of(30_000);

        Result result = fit(tall.estimator("held-out: false"), tall.spread(2));

        assertSame(result, Twin.fitLocally("held-out: false", tall.local()));
        assertThat(result.model().selected()).isEqualTo(tall.planted().support());
    }

    @ParameterizedTest
    @CsvSource({"1, k-neighbor-weighted", "4, mean", "17, top-neighbor"})
    void mergeableImputersLearnFromAllRowsOfEachFold(int partitions, String imputer) {
        String yaml = "{imputer: " + imputer + ", selector: {name: cv, folds: 3}, weighting: none}";

        Result result = fit(TWIN.estimator(yaml).setSampleCells(1), TWIN.spread(partitions));

        assertSame(result, Twin.fitLocally(yaml, TWIN.local()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 17})
    void weightsAndGroupsGiveTheSameFoldsAndHalves(int partitions) {
        String yaml = "{imputer: median, selector: {name: cv, folds: 3}, weighting: none, data: {group: site}}";

        Result result = fit(TWIN.estimator(yaml).setWeightCol("weight"), TWIN.spread(partitions));

        assertSame(result, Twin.fitLocally(yaml, TWIN.localWithWeightsAndGroups()));
    }

    @Test
    void foldsStillWorkWhereGapsDependOnTheResponse() {
        Twin twin = Twin.of(1500);
        for (int i = 0; i < twin.rows().size(); i += 2) {
            Object[] cells = twin.rows().get(i);
            if (cells[twin.planted().width()] instanceof Double response) {
                cells[twin.planted().width()] = response + 1;
                Arrays.fill(cells, 1, 4, null);
            }
        }
        String yaml = "{selector: {name: cv, folds: 2}, evidence: false, penalty-factors: {x2: 1e6, x3: 1e6, x4: 1e6}}";

        Result result = fit(twin.estimator(yaml), twin.spread(1));

        assertThat(result.notices()).extracting(Notice::code).contains("gaps-not-integrated");
    }

    @Test
    void tasksThatFailOnceChangeNothing() {
        // Folds make the imputer work, and stumble, in more than one job.
        String yaml = "{imputer: {name: midrange, failures: 1}, selector: {name: cv, folds: 2}}";
        Dataset<Row> sound = TWIN.spread(4);
        JavaRDD<Row> failingHalfway = sound.javaRDD().map(row -> {
            boolean late = row.get(1) != null && row.getDouble(1) > 2.5;
            if (late && TaskContext.get().attemptNumber() == 0) {
                LOST_READS.incrementAndGet();
                throw new IOException("lost");
            }
            return row;
        });
        int stumbles = MidrangeFactory.STUMBLES.get();

        Result result =
                fit(TWIN.estimator(yaml), EmbeddedSpark.SESSION.createDataFrame(failingHalfway, sound.schema()));

        assertThat(LOST_READS).hasPositiveValue();
        assertThat(MidrangeFactory.STUMBLES).hasValueGreaterThan(stumbles + 1);
        assertSame(result, Twin.fitLocally(yaml, TWIN.local()));
    }

    @Test
    void aSampleDependsOnTheSeedAndNotOnThePartitions() {
        GapLasso estimator = TWIN.estimator("weighting: none").setSampleCells(6000);

        Result one = fit(estimator, TWIN.spread(1));
        Result many = fit(estimator, TWIN.spread(4));
        Result reseeded = fit(estimator.setConfiguration("{weighting: none, seed: 2}"), TWIN.spread(1));

        assertSame(many, one);
        assertThat(one.notices()).extracting(Notice::code).contains("imputer-sampled");
        assertThat(one.model().selected()).isEqualTo(TWIN.planted().support());
        assertThat(reseeded.model().coefficients()).isNotEqualTo(one.model().coefficients());
    }

    @Test
    void aTreeOfTalliesRoundsTheSameWayEveryTime() {
        GapLasso estimator = TWIN.estimator("{imputer: mean, evidence: false, certifiers: []}");

        assertThat(Results.toJson(fit(estimator, TWIN.spread(17))))
                .isEqualTo(Results.toJson(fit(estimator, TWIN.spread(17))));
    }

    private static Result fit(GapLasso estimator, Dataset<Row> table) {
        Result result = estimator.fit(table).result().orElseThrow();
        assertThat(EmbeddedSpark.CONTEXT.getPersistentRDDs()).as("caches left").isEmpty();
        return result;
    }

    private static void assertSame(Result actual, Result expected) {
        Twin.assertSameModel(actual.model(), expected.model());
        assertThat(actual.rowsRead()).isEqualTo(expected.rowsRead());
        assertThat(actual.rowsUsed()).isEqualTo(expected.rowsUsed());
        assertThat(actual.lambda()).isCloseTo(expected.lambda(), within(1e-8));
        assertThat(scores(actual)).containsExactly(scores(expected), within(1e-6));
        assertThat(verdicts(actual)).isEqualTo(verdicts(expected));
    }

    /** Cross-validated scores agree only if every row is in the same fold. */
    private static double[] scores(Result result) {
        return result.path().stream()
                .mapToDouble(Result.PathPoint::score)
                .filter(Double::isFinite)
                .toArray();
    }

    private static List<String> verdicts(Result result) {
        return Stream.concat(
                        result.certificates().values().stream()
                                .map(found -> found.verdict().name()),
                        result.evidence().values().stream()
                                .map(found -> found.status() + " " + found.selectionFrequency()))
                .toList();
    }
}
