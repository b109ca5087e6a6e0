package org.gaplasso.imputers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Fixtures;
import org.gaplasso.imputers.internal.RowSample;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;
import org.junit.jupiter.api.Test;

class GaussianImputerTest {
    private static final double GAP = Double.NaN;
    private static final FactorModel TWO_FACTORS = new FactorModel(
            new double[5],
            new double[][] {{0.9, 0.1}, {0.5, -0.6}, {-0.3, 0.8}, {0.7, 0.4}, {0.2, 0.2}},
            new double[] {0.2, 0.4, 0.3, 0.1, 0.9},
            2);

    private final Random random = new Random(1);

    private static Imputer imputer(Map<String, ?> options) {
        GaussianFactory factory = new GaussianFactory();
        return factory.create(Options.of(factory.options(), options));
    }

    private static FittedGaussian fit(double[][] rows) {
        return (FittedGaussian) imputer(Map.of()).fit(Matrix.ofRows(rows), PluginContext.of(1));
    }

    /** Unit variances, with the correlation 0.8 between all columns or only between neighbors. */
    private double[][] rows(int count, int width, boolean chained) {
        double[][] rows = new double[count][width];
        for (double[] row : rows) {
            double state = random.nextGaussian();
            for (int j = 0; j < width; j++) {
                state = chained ? 0.8 * state + 0.6 * random.nextGaussian() : state;
                row[j] = chained ? state : Math.sqrt(0.8) * state + Math.sqrt(0.2) * random.nextGaussian();
            }
        }
        return rows;
    }

    private double[][] withGaps(double[][] rows) {
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, j -> random.nextDouble() < 0.3 ? GAP : row[j]));
        return rows;
    }

    private static double[][] inWindows(double[][] rows, int window) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            int start = i % (row.length - window + 1);
            Arrays.setAll(row, j -> j >= start && j < start + window ? row[j] : GAP);
        }
        return rows;
    }

    private static double fillFromFirst(FittedGaussian fitted, int width, int column) {
        double[] row =
                IntStream.range(0, width).mapToDouble(j -> j == 0 ? 1 : GAP).toArray();
        double[] other = row.clone();
        other[0] = 0;
        Matrix filled = fitted.fill(Matrix.ofRows(row, other));
        return filled.get(0, column) - filled.get(1, column);
    }

    @Test
    void bothModelsAgreeWithTheTextbookFormulas() {
        RealMatrix covariance = MatrixUtils.createRealMatrix(TWO_FACTORS.covariance());
        int[] missing = {1, 3};
        int[] observed = {0, 2, 4};
        double[] seen = {1.5, -0.5, 2};
        RealMatrix inverse = MatrixUtils.inverse(covariance.getSubMatrix(observed, observed));
        RealMatrix regression = covariance.getSubMatrix(missing, observed).multiply(inverse);
        double[] means = regression.operate(seen);
        RealMatrix doubt = covariance
                .getSubMatrix(missing, missing)
                .subtract(regression.multiply(covariance.getSubMatrix(observed, missing)));
        double[] whitened = inverse.operate(seen);

        for (Gaussian model :
                new Gaussian[] {TWO_FACTORS, FullModel.ofCovariance(new double[5], TWO_FACTORS.covariance())}) {
            Gaussian.Conditional conditional = model.conditional();
            conditional.lacking(missing);
            double[] row = {1.5, 0, -0.5, 0, 2};
            double[] errors = row.clone();

            assertThat(conditional.squaredDistance(row.clone()))
                    .isCloseTo(1.5 * whitened[0] - 0.5 * whitened[1] + 2 * whitened[2], within(1e-12));
            assertThat(conditional.covariances(new double[] {9, 1, 9, -2, 9}, new double[5]))
                    .isCloseTo(
                            doubt.getEntry(0, 0) - 4 * doubt.getEntry(0, 1) + 4 * doubt.getEntry(1, 1), within(1e-12));
            conditional.complete(row);
            assertThat(row).containsExactly(new double[] {1.5, means[0], -0.5, means[1], 2}, within(1e-12));
            double[] variances = new double[5];
            conditional.leftOutVariances(observed, variances);
            conditional.leaveOneOut(observed, errors, variances);
            assertThat(variances[2]).isCloseTo(1 / inverse.getEntry(1, 1), within(1e-12));
            assertThat(errors[2]).isCloseTo(whitened[1] / inverse.getEntry(1, 1), within(1e-12));
        }
    }

    @Test
    void aSparsePrecisionGivesWhatTheDenseFormulasGive() {
        FullModel sparse = (FullModel) fit(withGaps(rows(1000, 30, true))).model();
        assertThat(sparse.links()).isNotNull();
        Sample sample = Sample.ofStandard(withGaps(rows(20, 30, true)), 30);
        FullModel dense = new FullModel(sparse.mean(), sparse.precision(), null);
        Completion completion = Completion.of(sample, Workers.of(1));

        assertThat(cells(LeftOut.of(sparse, sample, Workers.of(1)).errors()))
                .containsExactly(cells(LeftOut.of(dense, sample, Workers.of(1)).errors()), within(1e-10));
        assertThat(cells(completion.under(sparse).covariance()))
                .containsExactly(cells(completion.under(dense).covariance()), within(1e-10));
    }

    private static double[] cells(double[][] rows) {
        return Fixtures.cells(Matrix.ofRows(rows));
    }

    @Test
    void choosesOneFactorForEquicorrelatedColumnsAndAFullCovarianceForChainedOnes() {
        assertThat(fit(withGaps(rows(1000, 20, false))).model())
                .isInstanceOfSatisfying(
                        FactorModel.class, model -> assertThat(model.rank()).isEqualTo(1));
        assertThat(fit(withGaps(rows(1000, 20, true))).model()).isInstanceOf(FullModel.class);
    }

    @Test
    void spansPairsThatAreNeverObservedTogether() {
        assertThat(fillFromFirst(fit(inWindows(rows(3000, 24, false), 5)), 24, 23))
                .isCloseTo(0.8, within(0.25));
        assertThat(fillFromFirst(fit(inWindows(rows(3000, 24, true), 5)), 24, 23))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void correctsTheMeanOfAColumnThatIsSeenOnlyWhenItsNeighborIsHigh() {
        double[][] rows = rows(4000, 4, false);
        Arrays.stream(rows).forEach(row -> row[1] = row[0] > 0 ? row[1] : GAP);

        double[] filled = fit(rows).fill(Matrix.ofRows(rows)).column(1);

        assertThat(Arrays.stream(filled).average().orElseThrow()).isCloseTo(0, within(0.08));
    }

    @Test
    void aRareColumnKeepsItsRowsInATallTable() {
        double[][] rows = rows(60_000, 3, true);
        for (int i = 0; i < rows.length; i++) {
            rows[i][2] = i % 1000 == 0 ? rows[i][2] : GAP;
        }
        int[] sample = RowSample.draw(Matrix.ofRows(rows), 500, random);

        assertThat(Arrays.stream(sample).filter(i -> i % 1000 == 0).count()).isEqualTo(60);
        assertThat(fillFromFirst(fit(rows), 3, 2)).isCloseTo(0.64, within(0.25));
    }

    @Test
    void anUnusualRowIsLessSureOnlyWhereTailsAreHeavy() {
        double[][] heavy = rows(1000, 10, false);
        for (double[] row : heavy) {
            double scale = Math.exp(random.nextGaussian() / 2);
            Arrays.setAll(row, j -> row[j] * scale);
        }
        Matrix calmAndWild = Matrix.ofRows(
                new double[] {GAP, 0, 0, 0, 0, 0, 0, 0, 0, 0}, new double[] {GAP, 3, -3, 3, -3, 3, -3, 3, -3, 3});
        double[] first = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0};

        double[] variances = fit(heavy).variance(calmAndWild, first).orElseThrow();

        assertThat(variances[1]).isGreaterThan(10 * variances[0]);
        assertThat(fit(rows(4000, 10, false)).tails().heaviness()).isLessThan(0.01);
    }

    @Test
    void stoppingShortIsReported() {
        PluginContext context = mock(PluginContext.class, CALLS_REAL_METHODS);

        imputer(Map.of("max-iterations", 1)).fit(Matrix.ofRows(withGaps(rows(100, 5, true))), context);

        verify(context).notice(argThat(notice -> notice.code().equals("imputer-not-converged")));
    }

    @Test
    void aDamagedStateIsRefused() {
        ImputerState state = fit(withGaps(rows(100, 2, true))).save();
        Imputer imputer = imputer(Map.of());

        assertThatThrownBy(() -> imputer.restore(state.with("precision", 1, 2, 2, 1), 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not positive definite");
        assertThatThrownBy(() -> imputer.restore(state.with("spreads", 1, GAP), 2))
                .isInstanceOf(InputException.class);
    }
}
