package org.gaplasso.diagnostics.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gaplasso.diagnostics.internal.Synthetic.lasso;

import java.util.Map;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.diagnostics.internal.Synthetic;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.junit.jupiter.api.Test;

class AssumptionsCertifierTest {
    private static Certificate assumptions(Pipeline.Builder pipeline, Dataset data) {
        return Synthetic.certify(pipeline, data, "assumptions", Map.of());
    }

    @Test
    void matchesTheClosedFormsForEquicorrelatedFeatures() {
        Certificate certificate = assumptions(lasso(0.3), Synthetic.table(20_000, 0.5, 0, 1, 1, 1, 1, 0, 0, 0));
        Map<String, Double> figures = certificate.figures();
        assertThat(certificate.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(figures.get("beta")).isCloseTo(1 - 0.5, within(0.02));
        assertThat(figures.get("gamma")).isCloseTo(1 - 2 * 0.5 / 1.5, within(0.02));
        assertThat(figures.get("theorem_1_margin")).isCloseTo(0.25 - 3 * 0.25 - 5, within(0.05));
        assertThat(figures.get("theorem_2_lambda")).isCloseTo(20 * 3.0, withinPercentage(10));
        assertThat(figures.get("sample_size_constant")).isCloseTo(Math.log(20_000 / (8 * Math.log(6))), within(1e-12));
    }

    @Test
    void countsTheGapsWhoseTopNeighborIsObserved() {
        Certificate certificate = assumptions(lasso(0.3), Synthetic.table(5000, 0.5, 0.3, 1, 1, 1, 1, 0, 0));
        assertThat(certificate.figures().get("top_neighbor_observed")).isCloseTo(0.7, within(0.03));
    }

    @Test
    void namesTheFeatureThatBreaksIncoherence() {
        Dataset data = Synthetic.edited(
                Synthetic.table(300, 0, 0, 0.05, 2, 1, 1, 0), row -> row[2] = row[0] + row[1] + 0.3 * row[2]);
        Certificate certificate = assumptions(Pipeline.builder(), data);
        assertThat(certificate.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(certificate.summary()).contains("x3 is too closely tied");
    }

    @Test
    void anEmptyModelIsInconclusive() {
        assertThat(assumptions(lasso(99), Synthetic.table(50, 0, 0.1, 1, 1, 1, 0))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }
}
