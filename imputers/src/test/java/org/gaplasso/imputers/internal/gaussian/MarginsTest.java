package org.gaplasso.imputers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.imputers.internal.Fixtures.GAP;
import static org.gaplasso.imputers.internal.Fixtures.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.Fixtures;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginsTest {
    private static final Imputer GAUSSIAN = Fixtures.imputer("gaussian", Map.of());
    private static final Matrix LATENT = Fixtures.equicorrelated(1500, 9, 0.7, 1);
    /** Normal, log-normal and yes/no columns in turn. */
    private static final Matrix MIXED = LATENT.mapRows(
            row -> Arrays.setAll(row, j -> j % 3 == 0 ? row[j] : j % 3 == 1 ? Math.exp(row[j]) : row[j] > 0.5 ? 1 : 0));

    private static FittedImputer fit(Matrix table) {
        return Fixtures.fit("gaussian", Map.of(), table);
    }

    @Test
    void mixedColumnsGetTheirConditionalMeansWithinTheirRange() {
        Matrix gappy = Fixtures.withGaps(MIXED, 0.25);
        List<Notice> heard = new ArrayList<>();
        FittedImputer fitted = GAUSSIAN.fit(gappy, Fixtures.listening(heard));
        Matrix filled = fitted.fill(gappy);

        for (double z = -1; z <= 2; z++) {
            // Given three others at z, a latent variable has the mean 0.875z and the variance 0.3875.
            double[] row = fitted.fill(Matrix.ofRows(new double[] {z, GAP, GAP, z, GAP, GAP, z, GAP, GAP}))
                    .row(0);
            assertThat(row[1] / Math.exp(0.875 * z + 0.3875 / 2)).isCloseTo(1, within(0.1));
            assertThat(row[2])
                    .isCloseTo(
                            new NormalDistribution(0.5, Math.sqrt(0.3875)).cumulativeProbability(0.875 * z),
                            within(0.05));
        }
        assertThat(Arrays.stream(filled.column(1))).allMatch(cell -> cell > 0);
        assertThat(Arrays.stream(filled.column(2))).allMatch(cell -> cell >= 0 && cell <= 1);
        assertThat(heard).singleElement().satisfies(notice -> assertThat(notice.message())
                .contains("log scale: \"x2\", \"x5\", \"x8\".", "levels: \"x3\", \"x6\", \"x9\"."));
        assertThat(cells(fit(gappy).fill(gappy))).as("on one thread").isEqualTo(cells(filled));
    }

    @Test
    void onlyAStateThatNeedsItsMarginsIsOfTheSecondFormat() {
        Matrix gappy = Fixtures.withGaps(MIXED, 0.25);
        FittedImputer fitted = fit(gappy);
        ImputerState state = fitted.save();

        assertThat(fit(Fixtures.withGaps(LATENT, 0.25)).save().keys()).doesNotContain("format");
        assertThat(fit(MIXED).save().keys()).doesNotContain("format");
        assertThat(state.array("format")).containsExactly(2);
        assertThat(cells(GAUSSIAN.restore(state, 9).fill(gappy))).isEqualTo(cells(fitted.fill(gappy)));
        for (String key : state.keys()) {
            double[] damaged = state.array(key);
            damaged[0] = GAP;
            assertThatThrownBy(() -> GAUSSIAN.restore(state.with(key, damaged), 9))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(key);
        }
    }

    @Test
    void aSumOfSkewedColumnsStaysExact() {
        Matrix table = MIXED.mapRows(row -> row[7] = row[1] + row[4]);
        Matrix lacking = table.mapRows(row -> row[7] = GAP);

        assertThat(Fixtures.error(fit(Fixtures.withGaps(table, 0.1)), lacking, table))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"false, -1", "true, -1", "true, 1"})
    void censoredCellsGetUnbiasedFillsAndHonestVariances(boolean logNormal, int side) {
        DoubleUnaryOperator scale = logNormal ? Math::exp : z -> z;
        Matrix truth = LATENT.mapRows(row -> Arrays.setAll(row, j -> scale.applyAsDouble(row[j])));
        double limit = scale.applyAsDouble(side < 0 ? -0.385 : 1.3);
        Matrix none = truth.mapRows(row -> Arrays.fill(row, GAP));
        Matrix limits = truth.mapRows(row -> Arrays.fill(row, limit));
        Matrix table = truth.mapRows(row -> Arrays.setAll(row, j -> side * (row[j] - limit) > 0 ? GAP : row[j]))
                .withLimits(side < 0 ? none : limits, side < 0 ? limits : none);
        double[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};

        FittedImputer fitted = fit(table);

        Matrix filled = fitted.fill(table);
        double[] errors = IntStream.range(0, table.rows())
                .mapToDouble(i -> Arrays.stream(filled.row(i)).sum()
                        - Arrays.stream(truth.row(i)).sum())
                .toArray();
        double squares = Arrays.stream(errors).map(error -> error * error).sum();
        assertThat(Arrays.stream(errors).average().orElseThrow())
                .isCloseTo(0, within(0.15 * Math.sqrt(squares / errors.length)));
        assertThat(Arrays.stream(fitted.variance(table, ones).orElseThrow()).sum() / squares)
                .isCloseTo(1, within(side < 0 ? 0.25 : 0.6));
    }

    @Test
    void aLimitAlsoInformsThePlainGapsOfItsRow() {
        FactorModel model = new FactorModel(new double[2], new double[][] {{0.8}, {0.8}}, new double[] {0.36, 0.36}, 1);
        FittedImputer fitted = new FittedGaussian(Units.standard(2), model, Tails.NORMAL, Optional.empty());
        Matrix unknown = Matrix.ofRows(new double[] {GAP, GAP});
        Matrix row = unknown.withLimits(unknown, Matrix.ofRows(new double[] {0, GAP}));
        double halfNormal = Math.sqrt(2 / Math.PI);

        assertThat(fitted.fill(row).row(0))
                .containsExactly(new double[] {-halfNormal, -0.64 * halfNormal}, within(1e-9));
        assertThat(fitted.covariances(row, new double[] {0, 1}).orElseThrow().row(0))
                .containsExactly(new double[] {0.64 * (1 - 2 / Math.PI), 1 - 0.64 * 0.64 * 2 / Math.PI}, within(1e-9));
    }
}
