package org.gaplasso.experiments.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Located;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    static Scenario scenario(Object... keysAndValues) {
        Map<String, Located> keys = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put((String) keysAndValues[i], new Located(keysAndValues[i + 1], ""));
        }
        List<String> problems = new ArrayList<>();
        List<Scenario> grid =
                new ScenarioReader(new FakeTables(0), Plugins.onClassPath(), problems).grid(new Located("", ""), keys);
        assertThat(problems).isEmpty();
        return grid.get(0);
    }

    private static Trial trial(Object... keysAndValues) {
        return scenario(keysAndValues).trial(1, 1);
    }

    /** Draws each row as text, with # for an observed cell. */
    private static List<String> picture(Trial trial) {
        return Stream.of(trial.training().values().toRows())
                .map(row -> DoubleStream.of(row)
                        .mapToObj(cell -> Double.isNaN(cell) ? "." : "#")
                        .collect(Collectors.joining()))
                .toList();
    }

    private static double missingShare(Trial trial) {
        return String.join("", picture(trial))
                .chars()
                .map(cell -> cell == '.' ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"equicorrelated, 0.6, 0.6", "ar1, 0.6, 0.216", "block, 0.6, 0"})
    void featuresHaveTheStatedCorrelations(String covariance, double adjacent, double threeApart) {
        Matrix values = trial(
                        "rows",
                        8000,
                        "columns",
                        4,
                        "support",
                        1,
                        "covariance",
                        covariance,
                        "correlation",
                        0.6,
                        "block-size",
                        2)
                .uncensored();

        assertThat(new PearsonsCorrelation().correlation(values.column(0), values.column(1)))
                .isCloseTo(adjacent, within(0.04));
        assertThat(new PearsonsCorrelation().correlation(values.column(0), values.column(3)))
                .isCloseTo(threeApart, within(0.04));
        assertThat(StatUtils.variance(values.column(3))).isCloseTo(1, within(0.06));
    }

    @Test
    void oneFactorCorrelatesEveryPairUpToSign() {
        Matrix values = trial("rows", 8000, "columns", 3, "support", 1, "covariance", "factor", "factors", 1)
                .uncensored();

        assertThat(Math.abs(new PearsonsCorrelation().correlation(values.column(0), values.column(2))))
                .isCloseTo(0.8, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"gaussian, 0.159", "heavy-tailed, 0.127", "skewed, 0.090", "binary, 0.5"})
    void everyDistributionIsStandardisedAndHasItsOwnUpperTail(String distribution, double shareFromOneUp) {
        double[] column = trial("rows", 40_000, "columns", 1, "support", 1, "distribution", distribution, "degrees", 5)
                .uncensored()
                .column(0);

        assertThat(StatUtils.mean(column)).isCloseTo(0, within(0.02));
        assertThat(StatUtils.variance(column)).isCloseTo(1, within(0.15));
        assertThat(DoubleStream.of(column).filter(cell -> cell >= 1).count() / 40_000.0)
                .isCloseTo(shareFromOneUp, within(0.008));
    }

    @Test
    void theResponseIsThePlantedSignalPlusNoise() {
        Trial trial = trial("noise", 0.3);
        Map<String, Double> truth = trial.truth().orElseThrow();
        double[] residual = trial.training().response();
        truth.forEach((name, coefficient) -> Arrays.setAll(
                residual,
                i -> residual[i] - coefficient * trial.uncensored().get(i, Integer.parseInt(name.substring(1)) - 1)));

        assertThat(truth.values()).hasSize(10).allSatisfy(value -> assertThat(Math.abs(value))
                .isBetween(0.25, 1.0));
        assertThat(Math.sqrt(StatUtils.variance(residual))).isCloseTo(0.3, within(0.025));
        assertThat(scenario("noise", 0.3).trial(1, 2).truth().orElseThrow().keySet())
                .isNotEqualTo(truth.keySet());
        assertThat(trial.heldOut().orElseThrow().response())
                .doesNotContain(trial.training().response()[0]);
    }

    @Test
    void blocksLeaveTheLastGroupOfRowsComplete() {
        assertThat(picture(trial("rows", 5, "columns", 10, "filter", "blocks")))
                .containsExactly("..########", "##..######", "####..####", "######..##", "##########");
    }

    @Test
    void aChainSlidesFromTheFirstColumnsToTheLastWithoutWrapping() {
        assertThat(picture(trial("rows", 6, "columns", 5, "support", 1, "filter", "chain", "width", 3)))
                .containsExactly("###..", "###..", ".###.", ".###.", "..###", "..###");
    }

    @ParameterizedTest
    @CsvSource({
        "random, gaussian, 0.3",
        "drop-out, gaussian, 0.7",
        "detection-limit, skewed, 0.3",
        "detection-limit, heavy-tailed, 0.1"
    })
    void filtersRemoveTheStatedShare(String filter, String distribution, double share) {
        assertThat(missingShare(trial(
                        "rows", 4000, "columns", 10, "filter", filter, "distribution", distribution, "missing", share)))
                .isCloseTo(share, within(0.02));
    }

    @Test
    void aRowThatDropsOutNeverReturns() {
        assertThat(picture(trial("rows", 100, "filter", "drop-out"))).allMatch(row -> row.matches("#*\\.*"));
    }

    @Test
    void aDetectionLimitRemovesTheLowestValues() {
        Matrix values = trial("rows", 200, "filter", "detection-limit", "missing", 0.5)
                .training()
                .values();

        assertThat(UserTables.observed(values, 0).min().orElseThrow()).isBetween(0.0, 0.1);
    }

    @Test
    void aPatternGivesItsShapeAndItsGaps() {
        assertThat(picture(trial("filter", "pattern", "pattern", "t.csv", "support", 1)))
                .hasSize(FakeTables.ROWS)
                .startsWith(".###", "####", "####", ".###");
    }

    @Test
    void scenariosThatDifferOnlyInTheirGapsShareTheTableBeneath() {
        Trial random = trial("rows", 50, "missing", 0.1);
        Trial chain = trial("filter", "chain", "rows", "50.0");

        assertThat(chain.training().response()).isEqualTo(random.training().response());
        assertThat(picture(chain)).isNotEqualTo(picture(random));
    }

    @Test
    void aSignalIsPlantedInTheStandardisedColumnsThatHaveNoGaps() {
        Trial all = trial("table", "t.csv", "support", 2);
        Trial complete = trial("table", "t.csv", "support", 2, "complete-columns", true);

        assertThat(all.training().features()).map(Feature::name).containsExactly("a", "b", "y");
        assertThat(all.training().target()).isEqualTo("y_");
        assertThat(all.truth().orElseThrow()).containsOnlyKeys("b", "y");
        assertThat(all.heldOut()).isEmpty();
        assertThat(complete.training().features()).map(Feature::name).containsExactly("b", "y");
        assertThat(StatUtils.mean(complete.uncensored().column(0))).isCloseTo(0, within(1e-9));
        assertThat(StatUtils.populationVariance(complete.uncensored().column(0)))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theRowsOfATableThatAreNotFittedAreHeldOut() {
        Trial trial = trial("table", "t.csv", "support", 2, "rows", 40, "missing", 0);

        assertThat(trial.heldOut().orElseThrow().values().column(2))
                .hasSize(20)
                .doesNotContain(trial.uncensored().column(2));
    }

    @Test
    void foldsHoldOutEachRowOnceAndKeepGroupsTogether() {
        Scenario scenario =
                scenario("table", "t.csv", "data", Map.of("target", "r", "group", "id"), "folds", 3, "missing", 0.2);
        List<Double> heldOut = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            Trial trial = scenario.trial(1, number);
            Dataset fold = trial.heldOut().orElseThrow();
            DoubleStream.of(fold.response()).forEach(heldOut::add);
            assertThat(trial.training().groups().orElseThrow())
                    .doesNotContain(fold.groups().orElseThrow());
            assertThat(trial.training().rows() + fold.rows()).isEqualTo(FakeTables.ROWS - 1);
        }

        assertThat(heldOut).hasSize(FakeTables.ROWS - 1).doesNotHaveDuplicates();
        assertThat(scenario.trial(1, 4).training().response())
                .isNotEqualTo(scenario.trial(1, 1).training().response());
    }

    @Test
    void oneRowPerSubjectKeepsItsFirstRowWithAResponse() {
        Dataset table = scenario("table", "t.csv", "data", Map.of("target", "r"), "one-row-per", "id")
                .table()
                .orElseThrow()
                .data();

        assertThat(table.response()).hasSize(FakeTables.ROWS / 2).startsWith(1, 2, 4, 6);
    }
}
