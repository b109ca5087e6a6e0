package org.gaplasso.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.summary.FitSummary;
import org.gaplasso.cli.internal.terminal.Display;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.junit.jupiter.api.Test;

/** A clean fit, in which x1 to x9 have falling effects and x10 to x24 none, with parts of its evidence replaced. */
class DoubtfulResultTest {
    private static final Dataset DATA = table();
    private static final Result FITTED = Pipeline.builder().build().fit(DATA);

    private final Map<String, Evidence> evidence = new HashMap<>(FITTED.evidence());
    private final Map<String, Result.Interval> intervals = new HashMap<>(FITTED.intervals());
    private final Result result = mock(Result.class, delegatesTo(FITTED));

    private record Verdict(Status status, double probability) implements Evidence {
        @Override
        public String reason() {
            return "";
        }

        @Override
        public double selectionFrequency() {
            return probability;
        }

        @Override
        public double observedShare() {
            return 1;
        }

        @Override
        public double detectableEffect() {
            return 1;
        }

        @Override
        public List<String> rivals() {
            return List.of();
        }
    }

    DoubtfulResultTest() {
        doReturn(evidence).when(result).evidence();
        doReturn(intervals).when(result).intervals();
    }

    @Test
    void anIntervalWithBothSignsGivesNoDirection() {
        intervals.put("x1", new Result.Interval(-1, 10));

        assertThat(Report.render(result, DATA)).contains("rises with x2,", "x1 matters, but could go either way.");
    }

    @Test
    void anIntervalThatWasWidenedToItsCoefficientIsExplained() {
        assertThat(Report.render(result, DATA)).doesNotContain("widened");
        intervals.put("x1", new Result.Interval(0, FITTED.model().coefficients().getOrDefault("x1", 0.0)));

        assertThat(Report.render(result, DATA)).contains("ends at the coefficient itself was widened");
    }

    @Test
    void theWordsFollowTheProbabilityAndNotTheSelection() {
        evidence.put("x1", new Verdict(Status.TENTATIVE, 0.02));
        evidence.put("x2", new Verdict(Status.TENTATIVE, 0.8));
        evidence.put("x10", new Verdict(Status.UNDETERMINED, 0.98));
        evidence.put("x11", new Verdict(Status.UNDETERMINED, 0.2));

        assertThat(Report.render(result, DATA))
                .contains(
                        "tentative evidence for x2. The probability is below 50% for 1 selected feature.",
                        "passed them over: x10. The data cannot rule these out: x11");
    }

    @Test
    void aWildIntervalRunsOffThePlotAndSqueezesNoOther() {
        assertThat(Report.render(result, DATA)).doesNotContain("An arrow", "whisker cut");
        evidence.put("x9", new Verdict(Status.TENTATIVE, 0.6));
        intervals.put("x9", new Result.Interval(0, 1e6));
        List<Finding> selected = new Findings(result, DATA).selected();

        assertThat(Double.parseDouble(
                        new Forest(selected, false).whisker(selected.get(0)).at()))
                .isGreaterThan(45);
        assertThat(Report.render(result, DATA)).contains("An arrow").containsOnlyOnce("whisker cut-above");
    }

    @Test
    void thePathNamesTheLargestEffectThoughItIsTentative() {
        evidence.put("x1", new Verdict(Status.TENTATIVE, 0.6));

        assertThat(PathCharts.of(result, new Findings(result, DATA)).coefficients())
                .containsPattern("\\bx1<")
                .doesNotContainPattern("\\bx8<");
    }

    @Test
    void manyColumnsDoNotCrowdOutTheSets() {
        Map<String, Result.ColumnEvidence> columns = new HashMap<>();
        List<Feature> levels = IntStream.range(0, 24)
                .mapToObj(j -> Feature.indicator("c" + j / 2, "l" + j % 2, List.of("l0", "l1", "l2")))
                .toList();
        levels.forEach(level -> columns.put(level.column(), new Result.ColumnEvidence(Status.TENTATIVE, 0.9)));
        Dataset factors = Dataset.of(levels, DATA.values(), "y", DATA.response());
        Result crowded =
                mock(Result.class, delegatesTo(Pipeline.builder().build().fit(factors)));
        doReturn(columns).when(crowded).columnEvidence();
        doReturn(List.of(new Result.FeatureSet(List.of("c10=l0", "c11=l0"), 0.99)))
                .when(crowded)
                .sets();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, Display.PLAIN, out, Display.PLAIN);

        FitSummary.print(crowded, factors, terminal.printer());
        terminal.finish();

        assertThat(out.toString(StandardCharsets.UTF_8))
                .containsSubsequence("Taken together", "and 2 more", "at least one of c10=l0 and c11=l0");
    }

    private static Dataset table() {
        Random random = new Random(1);
        double[][] rows = new double[3000][24];
        double[] response = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            response[i] = random.nextGaussian();
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = random.nextGaussian();
                response[i] += Math.max(0, 9 - j) * rows[i][j];
            }
        }
        return Dataset.of(rows, response);
    }
}
