package org.gaplasso.diagnostics.internal.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.diagnostics.internal.Synthetic;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RehearsalCertifierTest {
    private static Certificate rehearse(Pipeline.Builder pipeline, Dataset data) {
        return rehearse(pipeline, data, 10);
    }

    private static Certificate rehearse(Pipeline.Builder pipeline, Dataset data, int trials) {
        return Synthetic.certify(
                pipeline.imputer("mean").set("weighting", "none"),
                data,
                "rehearsal",
                Map.of("trials", trials, "columns", 1));
    }

    private static PairwiseMoments momentsOfSynthetic(Dataset data) {
        Matrix filled = Pipeline.builder()
                .imputer("mean")
                .build()
                .impute(data.features().stream().map(Feature::name).toList(), data.values());
        Population population =
                new Population(new Completion(data.values(), filled, new Random(1), Workers.of(1)), Workers.of(1));
        return PairwiseMoments.of(
                Matrix.wrapColumns(20_000, population.draw(20_000, new SplittableRandom(1), Workers.of(1))));
    }

    @ParameterizedTest
    @CsvSource({"10000, 6, 0.03", "100, 120, 0.1"})
    void syntheticRowsRegainWhatMeanFillingHides(int rows, int columns, double tolerance) {
        PairwiseMoments moments = momentsOfSynthetic(Synthetic.table(rows, 0.8, 0.4, 1, 1, new double[columns]));
        assertThat(IntStream.range(0, columns)
                        .mapToDouble(moments::spread)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(tolerance));
        assertThat(IntStream.range(1, columns)
                        .mapToDouble(j -> moments.correlation(j - 1, j))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.8, within(tolerance));
    }

    @Test
    void aClearModelIsRecoveredAtAnyThreadCount() {
        Dataset data = Synthetic.table(300, 0, 0.05, 0.5, 1, 1, -1, 0, 0, 0, 0);
        Certificate certificate = rehearse(Pipeline.builder().threads(3), data);
        assertThat(certificate.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(certificate.summary()).startsWith("Assuming that the fitted model is true");
        assertThat(certificate.featureFigures())
                .isEqualTo(rehearse(Pipeline.builder().threads(1), data).featureFigures());
    }

    @Test
    void namesTheColumnWithTheCostliestGaps() {
        Random random = new Random(1);
        Dataset data = Synthetic.edited(
                Synthetic.table(150, 0, 0, 0.1, 3, 0.6, 3, 0, 0),
                row -> row[1] = random.nextDouble() < 0.6 ? Double.NaN : row[1]);
        Certificate certificate = rehearse(Pipeline.builder().lambda(0.1), data);
        assertThat(certificate.summary()).contains("x2 fully measured");
        assertThat(certificate.featureFigures().get("gap_cost")).containsOnlyKeys("x2");
    }

    @Test
    void aBorderlineModelFailsAndGainsFromMoreRows() {
        // Each effect is three standard errors, about where the selector draws its line.
        double[] truth = new double[20];
        Arrays.fill(truth, 0, 10, 0.15);
        // It is recovered two times in three, which takes many trials to tell from the 80% that would hold.
        Certificate certificate = rehearse(Pipeline.builder(), Synthetic.table(400, 0, 0, 1, 1, truth), 200);
        assertThat(certificate.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(certificate.figures().get("share_found_twice_the_rows"))
                .isGreaterThan(certificate.figures().get("share_found"));
        assertThat(certificate.figures()).doesNotContainKey("exact_recovery_fully_measured");
    }

    @Test
    void scenariosRepeatThePatternAndLiftChosenGaps() {
        double gap = Double.NaN;
        Dataset data = Dataset.of(new double[][] {{1, gap}, {gap, 2}, {3, 5}, {0, 1}}, new double[4])
                .withGroups(new int[] {7, 7, 9, 9});
        Matrix filled = data.values().mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? 2 : row[j]));
        Population population =
                new Population(new Completion(data.values(), filled, new Random(1), Workers.of(1)), Workers.of(1));
        Dataset table = new Scenario("", 2, List.of("x2"))
                .simulate(data, population, new double[] {0, 2}, 0, new SplittableRandom(1), Workers.of(1));
        assertThat(IntStream.range(0, 8)
                        .filter(row -> Double.isNaN(table.values().get(row, 0))))
                .containsExactly(1, 5);
        assertThat(table.response())
                .isEqualTo(Arrays.stream(table.values().column(1))
                        .map(value -> 2 * value)
                        .toArray());
        assertThat(table.groups().orElseThrow()).containsExactly(0, 0, 2, 2, 4, 4, 6, 6);
    }

    @Test
    void anEmptyModelIsInconclusive() {
        assertThat(rehearse(Pipeline.builder().lambda(99), Synthetic.table(50, 0, 0.1, 1, 1, 1, 0))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }
}
