package org.gaplasso.experiments.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.experiments.internal.scenario.Trial;
import org.gaplasso.spi.Family;
import org.junit.jupiter.api.Test;

/** A made-up result, whose measures can be worked out by hand. The truth is a = 1 and b = −0.5. */
class ExaminerTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final Matrix UNCENSORED = Matrix.ofRows(new double[] {2, 0, 0, 0}, new double[] {-2, 1, 1, 1});
    private static final Dataset TRAINING =
            Dataset.of(NAMES, new double[][] {{Double.NaN, 0, 0, 0}, {-2, 1, 1, 1}}, new double[2]);
    private static final Dataset HELD_OUT = Dataset.of(NAMES, new double[2][4], new double[] {1, 5});
    private static final Trial TRIAL = new Trial(
            TRAINING,
            UNCENSORED,
            Optional.of(HELD_OUT),
            Optional.of(Map.of("a", 1.0, "b", -0.5)),
            Family.Outcome.NUMBER,
            1);

    private static Evidence evidence(Evidence.Status status, double detectable) {
        Evidence evidence = mock();
        when(evidence.status()).thenReturn(status);
        when(evidence.detectableEffect()).thenReturn(detectable);
        when(evidence.probability()).thenReturn(status == Evidence.Status.FIRM ? 1 : 0.25);
        return evidence;
    }

    private static Result result() {
        Model model = mock();
        when(model.selected()).thenReturn(List.of("a", "c"));
        when(model.coefficients()).thenReturn(Map.of("a", 1.0, "c", 1.2));
        when(model.fill(TRAINING.values()))
                .thenReturn(Matrix.ofRows(new double[] {1, 0, 0, 0}, new double[] {-2, 1, 1, 1}));
        when(model.predict(HELD_OUT.values()))
                .thenReturn(List.of(new Model.Prediction(2, 0), new Model.Prediction(4, 0)));
        Map<String, Evidence> evidence = Map.of(
                "a",
                evidence(Evidence.Status.FIRM, 2),
                "b",
                evidence(Evidence.Status.ABSENT, 0.5),
                "c",
                evidence(Evidence.Status.FIRM, 0),
                "d",
                evidence(Evidence.Status.ABSENT, 0));
        Result result = mock();
        when(result.model()).thenReturn(model);
        when(result.evidence()).thenReturn(evidence);
        when(result.intervals())
                .thenReturn(Map.of("a", new Result.Interval(0.9, 1.1), "c", new Result.Interval(1, 1.4)));
        when(result.notices()).thenReturn(List.of(Notice.info("quiet", ""), Notice.warning("loud", "")));
        when(result.path())
                .thenReturn(List.of(
                        new Result.PathPoint(2, Map.of("a", 0.25, "b", -0.5), 0),
                        new Result.PathPoint(1, Map.of("a", 1.0, "b", -0.5, "d", 0.125), 0)));
        return result;
    }

    @Test
    void measuresTheFitTheOracleAndTheEvidence() {
        Result result = result();
        Pipeline pipeline = mock();
        when(pipeline.fit(TRAINING)).thenReturn(result);

        Outcome outcome = Examiner.examine(pipeline, TRIAL);

        assertThat(outcome.warnings()).containsExactly("loud");
        assertThat(outcome.get(Measure.L2_ERROR)).isCloseTo(1.3, within(1e-12));
        assertThat(outcome.calibration().fifths().get(1)).isEqualTo(new Calibration.Fifth(2, 1, 0.5));
        assertThat(outcome.calibration().fifths().get(4)).isEqualTo(new Calibration.Fifth(2, 1, 2));
        assertThat(outcome.measures())
                .containsEntry(Measure.COEFFICIENT_RATIO, 1.0)
                .containsEntry(Measure.INTERVALS, 2.0)
                .containsEntry(Measure.COVERING, 1.0)
                .containsEntry(Measure.ANY_WARNING, 1.0)
                .containsEntry(Measure.EXACT_SUPPORT, 0.0)
                .containsEntry(Measure.F1, 0.5)
                .containsEntry(Measure.FALSE_FEATURES, 1.0)
                .containsEntry(Measure.MISSED_FEATURES, 1.0)
                .containsEntry(Measure.LINF_ERROR, 1.2)
                .containsEntry(Measure.IMPUTATION_ERROR, 0.5)
                .containsEntry(Measure.HELD_OUT_R2, 0.75)
                .containsEntry(Measure.ORACLE_EXACT_SUPPORT, 1.0)
                .containsEntry(Measure.ORACLE_LINF_ERROR, 0.125)
                .containsEntry(Measure.FIRM, 2.0)
                .containsEntry(Measure.FALSE_FIRM, 1.0)
                .containsEntry(Measure.ANY_FALSE_FIRM, 1.0)
                .containsEntry(Measure.TRUE_FIRM, 1.0)
                .containsEntry(Measure.OTHER_ABSENT, 1.0)
                .containsEntry(Measure.DETECTABLE, 1.0)
                .containsEntry(Measure.DETECTABLE_ABSENT, 1.0);
    }

    @Test
    void whatAPipelineThrowsBecomesTheTrialsFailure() {
        Pipeline pipeline = mock();
        when(pipeline.fit(TRAINING)).thenThrow(new NoClassDefFoundError("a/Library"));

        assertThat(Examiner.examine(pipeline, TRIAL).failure()).contains("java.lang.NoClassDefFoundError: a/Library");
    }

    @Test
    void theEmptyModelIsExactForPureNoise() {
        assertThat(Recovery.of(Map.of(), Map.of()))
                .returns(1.0, Recovery::exact)
                .returns(1.0, Recovery::f1);
        assertThat(Recovery.of(Map.of("a", 1.0), Map.of()))
                .returns(0.0, Recovery::exact)
                .returns(0.0, Recovery::f1);
    }
}
