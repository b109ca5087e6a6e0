package org.gaplasso.experiments.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Located;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class ResponsesAndDamageTest {
    private static final int ROWS = 4000;

    /** Takes keys and values in turn, separated by spaces. */
    private static Trial trial(String keys) {
        String all = "rows " + ROWS + " columns 6 support 3 correlation 0.3 missing 0 " + keys;
        return ScenarioTest.scenario((Object[]) all.split(" ")).trial(1, 1);
    }

    private static double[] signal(Trial trial) {
        double[] sum = new double[ROWS];
        trial.truth().orElseThrow().forEach((name, coefficient) -> {
            double[] column = trial.uncensored().column(Integer.parseInt(name.substring(1)) - 1);
            Arrays.setAll(sum, i -> sum[i] + coefficient * column[i]);
        });
        return sum;
    }

    private static double share(IntPredicate ofRows) {
        return IntStream.range(0, ROWS).filter(ofRows).count() / (double) ROWS;
    }

    @Test
    void aThirdPartysFamilyDrawsTheResponse() {
        Family family = Mockito.mock();
        Mockito.when(family.outcome()).thenReturn(Family.Outcome.NUMBER);
        Mockito.when(family.draw(Mockito.anyDouble(), Mockito.eq(4.0), Mockito.any()))
                .thenReturn(7.0);
        FamilyFactory factory = Mockito.mock();
        Mockito.when(factory.name()).thenReturn("sevens");
        Mockito.when(factory.description()).thenReturn("Always seven.");
        Mockito.when(factory.create(Mockito.any())).thenReturn(family);
        Map<String, Located> keys = Map.of("family", new Located("sevens", ""), "noise", new Located(2, ""));

        List<Scenario> grid = new ScenarioReader(
                        new FakeTables(0), Plugins.onClassPath().with(factory), new ArrayList<>())
                .grid(new Located("", ""), keys);

        assertThat(grid.get(0).trial(1, 1).training().response()).containsOnly(7);
    }

    @Test
    void aScenarioOfTheFirstReleaseKeepsItsTable() {
        Dataset table = ScenarioTest.scenario("rows", 2, "columns", 3, "support", 2, "missing", 0)
                .trial(1, 1)
                .training();

        assertThat(table.response()).containsExactly(-0.04154889585812829, -0.5679478537671093);
    }

    @Test
    void theSignalAndItsShareAreAsAskedInMixedColumns() {
        Trial trial = trial("distribution mixed signal 2 r-squared 0.5 baseline 10");
        double[] response = trial.training().response();

        assertThat(StatUtils.variance(signal(trial))).isCloseTo(4, within(0.6));
        assertThat(StatUtils.variance(MathArrays.ebeSubtract(response, signal(trial))))
                .isCloseTo(4, within(0.3));
        assertThat(StatUtils.mean(response)).isCloseTo(10, within(0.15));
        assertThat(StatUtils.min(trial.uncensored().column(0))).isPositive();
        assertThat(trial.uncensored().column(1)).containsOnly(0, 1);
    }

    @Test
    void countsHaveTheirRateExposureAndDispersion() {
        Dataset table = trial("family poisson support 0 baseline 5 dispersion 3 exposure-spread 0.5")
                .training();
        double[] means = MathArrays.scale(5, table.exposure().orElseThrow());
        double[] counts = table.response();
        double pearson = IntStream.range(0, ROWS)
                .mapToDouble(i -> Math.pow(counts[i] - means[i], 2) / means[i])
                .sum();

        assertThat(StatUtils.sum(counts) / StatUtils.sum(means)).isCloseTo(1, within(0.04));
        assertThat(pearson / ROWS).isCloseTo(3, within(0.3));
    }

    @Test
    void theAskedShareOfTimesIsCensored() {
        assertThat(StatUtils.mean(
                        trial("family cox censored 0.6").training().events().orElseThrow()))
                .isCloseTo(0.4, within(0.03));
    }

    @Test
    void gapsFollowTheResponseAndKeepTheirShare() {
        Dataset table = trial("family binomial filter by-response missing 0.3").training();
        double[] events = table.response();
        IntPredicate gap = i -> Double.isNaN(table.values().get(i, 0));

        assertThat(share(gap)).isCloseTo(0.3, within(0.03));
        assertThat(share(gap.and(i -> events[i] == 1)) / StatUtils.mean(events)).isGreaterThan(0.5);
    }

    @Test
    void gapsFollowAColumnThatStaysWhole() {
        Matrix cells = trial("filter by-columns missing 0.3").training().values();
        IntPredicate gap = i -> Double.isNaN(cells.get(i, 3));

        assertThat(DoubleStream.of(cells.column(0))).noneMatch(cell -> cell.isNaN());
        assertThat(share(gap)).isCloseTo(0.3, within(0.03));
        assertThat(share(gap.and(i -> cells.get(i, 0) > 0))).isGreaterThan(0.7 * 0.3);
    }

    @Test
    void nonDetectsLieBelowTheirLimitOrAreHalfOfIt() {
        String keys = "distribution mixed shift 3 baseline 9 non-detects 0.35 response-non-detects 0.2";
        Trial told = trial(keys);
        Matrix cells = told.training().values();
        Matrix halved = trial(keys + " non-detects-as half-limit").training().values();
        Matrix response = told.training().censoredResponse().orElseThrow();

        assertThat(share(i -> cells.isCensored(i, 0))).isCloseTo(0.35, within(0.03));
        assertThat(share(i -> cells.isCensored(i, 1))).isZero();
        assertThat(share(i -> response.isCensored(i, 0))).isCloseTo(0.2, within(0.03));
        assertThat(IntStream.range(0, ROWS).filter(i -> cells.isCensored(i, 0)))
                .allMatch(i -> told.uncensored().get(i, 0) < cells.upperLimit(i, 0))
                .allMatch(i -> halved.get(i, 0) == cells.upperLimit(i, 0) / 2);
        assertThat(told.heldOut().orElseThrow().censoredResponse()).isEmpty();
    }

    @Test
    void slipsChangeAFewValuesOfTheSameTable() {
        Dataset clean = trial("noise 1").training();
        Dataset mistyped = trial("noise 1 slips 0.01 response-slips 0.02").training();
        double[] added = MathArrays.ebeSubtract(mistyped.response(), clean.response());

        assertThat(share(i -> added[i] != 0)).isCloseTo(0.02, within(0.008));
        assertThat(share(i -> mistyped.values().get(i, 0) - clean.values().get(i, 0) > 19))
                .isCloseTo(0.01, within(0.006));
    }

    @Test
    void subjectsShareTheLastColumnsAndAreToldOrNot() {
        Trial trial = trial("rows 18 rows-per-subject 9 support-in within");
        Dataset untold = trial("rows 18 rows-per-subject 9 support-in within subjects-as identifier")
                .training();

        assertThat(DoubleStream.of(trial.uncensored().column(5)).distinct()).hasSize(2);
        assertThat(DoubleStream.of(trial.uncensored().column(0)).distinct()).hasSize(18);
        assertThat(trial.truth().orElseThrow()).containsOnlyKeys("x1", "x2", "x3");
        assertThat(untold.groups()).isEmpty();
        assertThat(untold.identifiers().get("subject"))
                .isEqualTo(trial.training().groups().orElseThrow());
        assertThat(untold.response()).isEqualTo(trial.training().response());
    }
}
