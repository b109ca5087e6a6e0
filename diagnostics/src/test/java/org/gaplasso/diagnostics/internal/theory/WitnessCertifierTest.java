package org.gaplasso.diagnostics.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.diagnostics.internal.Synthetic.lasso;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.diagnostics.internal.Synthetic;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessCertifierTest {
    private static final Dataset TABLE = Synthetic.table(300, 0.3, 0, 0.1, 1, 2, -1, 1, 0, 0, 0);

    private static Certificate witness(Pipeline.Builder pipeline, Dataset data, Map<String, ?> options) {
        return Synthetic.certify(pipeline, data, "primal-dual-witness", options);
    }

    private static Pipeline.Builder raw(double lambda) {
        return lasso(lambda).set("standardize", false).set("intercept", false);
    }

    /** Tries all 3^p patterns of signs, and returns the support with the least objective as a bit mask. */
    private static int bruteForce(Dataset data, double lambda) {
        RealMatrix table = MatrixUtils.createRealMatrix(data.values().toRows());
        RealVector response = new ArrayRealVector(data.response());
        int rows = data.rows();
        double least = response.dotProduct(response) / (2 * rows);
        int best = 0;
        for (int code = 0; code < Math.pow(3, table.getColumnDimension()); code++) {
            int pattern = code;
            IntToDoubleFunction sign = j -> pattern / (int) Math.pow(3, j) % 3 - 1;
            int[] support = IntStream.range(0, table.getColumnDimension())
                    .filter(j -> sign.applyAsDouble(j) != 0)
                    .toArray();
            if (support.length > 0) {
                RealMatrix part = table.getSubMatrix(IntStream.range(0, rows).toArray(), support);
                RealVector signs = new ArrayRealVector(
                        Arrays.stream(support).mapToDouble(sign).toArray());
                RealVector solution = new LUDecomposition(part.transpose().multiply(part))
                        .getSolver()
                        .solve(part.preMultiply(response).subtract(signs.mapMultiply(rows * lambda)));
                double objective = Math.pow(part.operate(solution).getDistance(response), 2) / (2 * rows)
                        + lambda * solution.getL1Norm();
                if (objective < least) {
                    least = objective;
                    best = Arrays.stream(support).map(j -> 1 << j).sum();
                }
            }
        }
        return best;
    }

    @ParameterizedTest
    @CsvSource({"1, 0.02", "2, 0.1", "3, 0.3", "4, 0.6", "5, 9"})
    void holdsForTheSupportThatBruteForceFindsAndForNoOther(long seed, double lambda) {
        Dataset data = Synthetic.table(10, 0.6, 0, 0.5, seed, 1, -1, 0.5, 0);
        int optimum = bruteForce(data, lambda);
        for (int mask = 0; mask < 16; mask++) {
            List<String> names = BitSet.valueOf(new long[] {mask}).stream()
                    .mapToObj(j -> "x" + (j + 1))
                    .toList();
            assertThat(witness(raw(lambda), data, Map.of("support", names)).verdict())
                    .as("%s", names)
                    .isEqualTo(mask == optimum ? Verdict.HOLDS : Verdict.FAILS);
        }
    }

    @Test
    void namesWhatIsWrongWithAPlantedSupport() {
        assertThat(witness(lasso(0.1), TABLE, Map.of()).summary()).contains("3 selected features", "unique, not true");
        assertThat(witness(lasso(0.1), TABLE, Map.of("support", "x1,x2")).summary())
                .contains("bring in x3");
        assertThat(witness(lasso(0.1), TABLE, Map.of("support", "x1,x2,x3,x6")).summary())
                .contains("leaves out x6");
        assertThatThrownBy(() -> witness(lasso(0.1), TABLE, Map.of("support", "x9")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"x9\"");
    }

    @Test
    void splitsTheDualVariableAsThePaperDoes() {
        // x1 has unit norm, x2 = x1/2 + u, and y = 2·x1 + u/10, where u is a unit vector orthogonal to x1.
        Dataset data = Dataset.of(
                new double[][] {{1, 1.5}, {1, -0.5}, {-1, 0.5}, {-1, -1.5}}, new double[] {2.1, 1.9, -1.9, -2.1});
        Map<String, Double> figures =
                witness(raw(0.5), data, Map.of("truth", "x1:2")).figures();
        assertThat(figures.get("max_z_a")).isCloseTo(0.1 / 0.5, within(1e-12));
        assertThat(figures.get("max_z_b")).isCloseTo(0.5, within(1e-12));
        assertThat(figures.get("margin")).isCloseTo(0.3, within(1e-12));
        assertThat(figures.get("max_coefficient_error")).isCloseTo(0.5, within(1e-12));
        assertThat(witness(raw(0.5), data, Map.of("truth", "x1:-2")).summary()).contains("x1 the wrong sign");
        assertThat(witness(raw(2), data, Map.of()).verdict())
                .as("at lambda max")
                .isEqualTo(Verdict.HOLDS);
    }

    @Test
    void readsTheTruthInTheUsersUnits() {
        Certificate certificate = witness(
                lasso(0.1), Synthetic.edited(TABLE, row -> row[0] *= 1e-3), Map.of("truth", "x1:2000,x2:-1,x3:1"));
        assertThat(certificate.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(certificate.figures().get("max_coefficient_error")).isBetween(50.0, 200.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coordinate-descent", "lars", "admm"})
    void aCopyOfASelectedFeatureSpoilsUniqueness(String solver) {
        Dataset copied = Synthetic.edited(TABLE, row -> row[5] = -3 * row[0]);
        Certificate certificate = witness(lasso(0.1).solver(solver), copied, Map.of());
        assertThat(certificate.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(certificate.summary()).contains("not unique", "x1", "x6");
    }

    @Test
    void copesWithForcedFeaturesAndNoPenalty() {
        Certificate forced = witness(lasso(0.1).set("force", "x5"), TABLE, Map.of("support", "x1,x2,x3"));
        assertThat(forced.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(forced.figures()).containsEntry("support_size", 4.0);
        assertThat(witness(lasso(0), TABLE, Map.of()).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aRefinedSupportIsNotBlamedForDifferingFromTheLassos() {
        // x3 follows x1 + x2 so closely that the Lasso takes it at every λ, and only the refinement drops it.
        Dataset data = Synthetic.edited(
                Synthetic.table(300, 0, 0, 0.05, 2, 1, 1, 0), row -> row[2] = row[0] + row[1] + 0.3 * row[2]);
        Certificate certificate = witness(Pipeline.builder(), data, Map.of());
        assertThat(certificate.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(certificate.summary()).contains("refined", "x3");
    }
}
