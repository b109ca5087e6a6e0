package org.gaplasso.diagnostics.internal.kkt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.api.Test;

class KktCertifierTest {
    /** With G = I the solution is c = (3, −0.5), soft-thresholded by λ. */
    private static final LassoProblem ORTHOGONAL =
            LassoProblem.ofGram(new double[][] {{1, 0}, {0, 1}}, new double[] {3, -0.5}, 16, 100);

    private static Certificate certify(LassoProblem problem, double lambda, double... coefficients) {
        Selection selection = Selection.of(Solution.of(lambda, coefficients, Solution.Status.CONVERGED, 0));
        CertificationContext context = mock(CertificationContext.class);
        when(context.problem()).thenReturn(problem);
        when(context.selection()).thenReturn(selection.withCoefficients(new double[] {7, 7}));
        when(context.featureName(1)).thenReturn("dose");
        return new KktCertifier(1e-6).certify(context);
    }

    @Test
    void holdsAtTheOptimumWhateverIsReported() {
        assertThat(certify(ORTHOGONAL, 1, 2, 0).summary()).contains("only that the solver finished");
        assertThat(certify(ORTHOGONAL, 0, 3, -0.5).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(certify(ORTHOGONAL, 5, 0, 0).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(certify(ORTHOGONAL.withPenaltyFactors(new double[] {2, 0}), 1, 1, -0.5)
                        .verdict())
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void namesTheFeatureThatShouldHaveEntered() {
        Certificate certificate = certify(ORTHOGONAL, 0.25, 2.75, 0);
        assertThat(certificate.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(certificate.summary()).contains("dose");
        assertThat(certificate.figures()).containsEntry("max_violation", 0.25 / 4);
    }

    @Test
    void failsForAWrongCoefficient() {
        assertThat(certify(ORTHOGONAL, 1, 2.001, 0).verdict()).isEqualTo(Verdict.FAILS);
    }
}
