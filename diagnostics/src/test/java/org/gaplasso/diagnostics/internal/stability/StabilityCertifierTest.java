package org.gaplasso.diagnostics.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.gaplasso.spi.CertificationContext;
import org.junit.jupiter.api.Test;

class StabilityCertifierTest {
    private static String summary(double... frequencies) {
        CertificationContext context = mock(CertificationContext.class);
        when(context.selectionFrequencies(20)).thenReturn(frequencies);
        when(context.coefficients()).thenReturn(new double[] {1, 1});
        when(context.featureName(0)).thenReturn("age");
        when(context.featureName(1)).thenReturn("dose");
        return new StabilityCertifier(20, 0.7).certify(context).summary();
    }

    @Test
    void aFeatureThatHalfTheRowsMissIsNotCalledFalse() {
        assertThat(summary(1, 0.4)).startsWith("1 of the 2").endsWith("too few to find a real effect again.");
        assertThat(summary(1, 0.9)).doesNotContain("too few");
    }
}
