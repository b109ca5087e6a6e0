package org.gaplasso.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Results;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.junit.jupiter.api.Test;

class WithoutLambdaTest {
    /** Least squares on the first feature. */
    private static final class First implements SelectorFactory, Selector {
        @Override
        public String name() {
            return "first";
        }

        @Override
        public String description() {
            return "Takes the first feature.";
        }

        @Override
        public Selector create(Options options) {
            return this;
        }

        @Override
        public Selection select(SelectionContext context) {
            LassoProblem problem = context.problem();
            return Selection.ofCoefficients(new double[] {problem.correlation(0) / problem.gram(0, 0), 0});
        }

        @Override
        public int[] reselect(FitContext halfSample, Selection chosen) {
            return new int[] {0};
        }
    }

    @Test
    void aSelectionWithoutLambdaIsNeitherShownNorCertifiedAsALasso() {
        Random random = new Random(1);
        double[][] rows = new double[60][];
        Arrays.setAll(rows, i -> random.doubles(2).toArray());
        double[] response = Arrays.stream(rows)
                .mapToDouble(row -> 9 * row[0] + random.nextGaussian())
                .toArray();
        Dataset data = Dataset.of(rows, response);
        Result result = Pipeline.builder()
                .plugins(Plugins.onClassPath().with(new First()))
                .selector("first")
                .certifiers("kkt", "primal-dual-witness", "assumptions", "stability")
                .build()
                .fit(data);

        assertThat(result.lambda()).isNaN();
        assertThat(result.path()).isEmpty();
        assertThat(result.certificates().values())
                .extracting(certificate -> certificate.summary().contains("does not apply"))
                .containsExactly(true, true, true, false);
        assertThat(Results.toJson(result)).containsPattern("\"lambda\" ?: null");
        assertThat(new Findings(result, data).method()).endsWith("first selector");
        assertThat(Report.render(result, data)).contains("has no penalty λ").doesNotContain("NaN", "λ = ");
    }
}
