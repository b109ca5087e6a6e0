package org.gaplasso.experiments.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Family;
import org.junit.jupiter.api.Test;

/** The expected values are counted by hand. */
class PredictionScoreTest {
    private static Dataset rows(double... response) {
        return Dataset.of(new double[response.length][1], response);
    }

    @Test
    void aTieCountsHalfInTheAuc() {
        assertThat(PredictionScore.of(Family.Outcome.EVENT, rows(0, 0, 1, 1), new double[] {0.1, 0.4, 0.4, 0.9}))
                .isEqualTo(3.5 / 4);
    }

    @Test
    void concordanceComparesAnEventOnlyWithRowsKnownToOutlastIt() {
        Dataset rows = rows(1, 2, 2, 2, 3).withEvents(new double[] {0, 1, 1, 0, 1});

        // The second and third rows each meet the last two, and only the second beats both.
        assertThat(PredictionScore.of(Family.Outcome.TIME, rows, new double[] {9, 5, 2, 3, 1}))
                .isEqualTo(3.0 / 4);
    }

    @Test
    void aCountIsPredictedPerUnitOfExposure() {
        Dataset rows = rows(2, 12).withExposure(new double[] {1, 3});

        assertThat(PredictionScore.of(Family.Outcome.COUNT, rows, new double[] {2, 4}))
                .isEqualTo(1);
        assertThat(PredictionScore.of(Family.Outcome.COUNT, rows, new double[] {3.5, 3.5}))
                .isZero();
    }
}
