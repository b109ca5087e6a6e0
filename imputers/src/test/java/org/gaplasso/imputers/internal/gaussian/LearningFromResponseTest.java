package org.gaplasso.imputers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.imputers.internal.Fixtures.GAP;

import java.util.Map;
import java.util.Random;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Fixtures;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.ResponseModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningFromResponseTest {
    private static final double NOISE = 0.25;

    /** The response is the first column plus normal noise. */
    private record FirstColumn(double[] responses) implements ResponseModel {
        @Override
        public double[] coefficients() {
            return new double[] {1, 0, 0, 0};
        }

        @Override
        public LogDensity at(int row, double mean, double variance) {
            double total = variance + NOISE;
            double residual = responses[row] - mean;
            return new LogDensity(-(residual * residual / total + Math.log(total)) / 2, residual / total, -1 / total);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "factor"})
    void removesTheBiasOfGapsThatDependOnTheResponse(String covariance) {
        Random random = new Random(3);
        double[][] rows = Fixtures.equicorrelated(4000, 4, 0.5, 1).toRows();
        double[] responses = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            responses[i] = rows[i][0] + Math.sqrt(NOISE) * random.nextGaussian();
            rows[i][0] = responses[i] > 0.3 && random.nextDouble() < 0.8 ? GAP : rows[i][0];
        }
        Matrix table = Matrix.ofRows(rows);
        Matrix unknown = Matrix.ofRows(new double[] {GAP, GAP, GAP, GAP});
        FirstColumn response = new FirstColumn(responses);
        FittedImputer blind = Fixtures.fit("gaussian", Map.of("covariance", covariance), table);

        FittedImputer taught =
                blind.learnFromResponse(table, response, PluginContext.of(1)).orElseThrow();

        assertThat(blind.fill(unknown).get(0, 0)).isLessThan(-0.2);
        assertThat(taught.fill(unknown).get(0, 0)).isCloseTo(0, within(0.05));
        Matrix covariances =
                taught.covariances(unknown, response.coefficients()).orElseThrow();
        assertThat(covariances.row(0)).containsExactly(new double[] {1, 0.5, 0.5, 0.5}, within(0.08));
    }
}
