package org.gaplasso.experiments.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoreTest {
    private static Outcome outcome(Map<Measure, Double> measures) {
        return new Outcome(measures, Calibration.NONE, List.of(), Optional.empty());
    }

    /** R: prop.test(97, 100, correct = FALSE) and t.test(c(1, 2, 4, 9)). */
    @Test
    void intervalsAgreeWithR() {
        Estimate share = Estimate.share(0.97, 100);
        Estimate mean = Estimate.mean(new double[] {1, 2, 4, 9}, 0);

        assertThat(share.low()).isCloseTo(0.9154806, within(1e-6));
        assertThat(share.high()).isCloseTo(0.9897455, within(1e-6));
        assertThat(mean.low()).isCloseTo(-1.663205, within(1e-5));
        assertThat(mean.high()).isCloseTo(9.663205, within(1e-5));
    }

    @Test
    void foldsThatShareRowsGetAWiderInterval() {
        double[] values = {1, 2, 4, 9};

        assertThat(Estimate.mean(values, 0.75).high() - 4)
                .isCloseTo(2 * (Estimate.mean(values, 0).high() - 4), within(1e-9));
    }

    @Test
    void featuresThatFailTogetherCountAsFewerCases() {
        double[] cases = {10, 10, 10, 10};

        assertThat(Estimate.pooled(new double[] {5, 5, 5, 5}, cases)).isEqualTo(Estimate.share(0.5, 40));
        assertThat(Estimate.pooled(new double[] {10, 0, 10, 0}, cases).low())
                .isCloseTo(Estimate.share(0.5, 3).low(), within(1e-9));
    }

    @Test
    void aFailedTrialCountsAgainstRecoveryAndLeavesErrorsAlone() {
        List<Outcome> outcomes = List.of(
                outcome(Map.of(Measure.EXACT_SUPPORT, 1.0, Measure.F1, 1.0, Measure.L2_ERROR, 0.2)),
                Outcome.failed("no"));

        assertThat(Score.EXACT_SUPPORT.of(outcomes, 0)).map(Estimate::value).contains(0.5);
        assertThat(Score.F1.of(outcomes, 0)).map(Estimate::value).contains(0.5);
        assertThat(Score.L2_ERROR.of(outcomes, 0)).map(Estimate::value).contains(0.2);
        assertThat(Score.ORACLE_EXACT_SUPPORT.of(outcomes, 0)).isEmpty();
    }

    @Test
    void sharesOfFeaturesArePooledAndNotAveraged() {
        Outcome none = outcome(Map.of(Measure.FIRM, 0.0, Measure.FALSE_FIRM, 0.0));
        List<Outcome> outcomes = List.of(
                none,
                outcome(Map.of(Measure.FIRM, 1.0, Measure.FALSE_FIRM, 1.0)),
                outcome(Map.of(Measure.FIRM, 9.0, Measure.FALSE_FIRM, 0.0)));

        assertThat(Score.FALSE_FIRM_SHARE.of(outcomes, 0)).map(Estimate::value).contains(0.1);
        assertThat(Score.FALSE_FIRM_SHARE.of(List.of(none), 0)).isEmpty();
    }
}
