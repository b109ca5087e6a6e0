package org.gaplasso.solvers.internal.corrected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProjectionTest {
    /** With two correlations of 0.9, the third is at least 2·0.9² − 1 = 0.62. */
    private static final double[][] IMPOSSIBLE = {{1, 0.9, 0.9}, {0.9, 1, 0}, {0.9, 0, 1}};

    private static final double[][] SHARES = {{1, 1, 1}, {1, 1, 0}, {1, 0, 1}};

    @Test
    void aPairThatWasNeverSeenGivesWayAlone() {
        double[][] matrix = Projection.of(IMPOSSIBLE, SHARES, 1).matrix();

        assertThat(matrix[0]).containsExactly(IMPOSSIBLE[0], within(0.002));
        assertThat(matrix[1][2]).isBetween(0.615, 1.0);
    }

    @Test
    void equalWeightsClipTheEigenvalues() {
        // The eigenvalue 1 − 0.9·√2 has the eigenvector (√2, −1, −1)/2.
        double lack = 0.9 * Math.sqrt(2) - 1;

        assertThat(Projection.of(IMPOSSIBLE, SHARES, 0).matrix()[1][2]).isCloseTo(lack / 4, within(0.002));
    }
}
