package org.gaplasso.solvers.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.LassoProblem;
import org.junit.jupiter.api.Test;

class StepwiseTest {
    private static final int ROWS = 60;
    private static final int FEATURES = 8;

    private static LassoProblem correlated(long seed) {
        Random random = new Random(seed);
        double[][] columns = new double[FEATURES][ROWS];
        double[] response = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            for (int j = 0; j < FEATURES; j++) {
                columns[j][i] = (j == 0 ? 0 : columns[j - 1][i]) + 0.5 * random.nextGaussian();
            }
            response[i] = columns[1][i] - columns[4][i] + 0.5 * columns[6][i] + 0.4 * random.nextGaussian();
        }
        return LassoProblem.ofColumns(columns, response);
    }

    private static OLSMultipleLinearRegression peer(LassoProblem problem, int[] support) {
        double[][] columns = Arrays.stream(support).mapToObj(problem::column).toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(
                problem.response(), Matrix.wrapColumns(ROWS, columns).toRows());
        return regression;
    }

    private static double extendedBic(LassoProblem problem, BitSet support) {
        double residual = support.isEmpty()
                ? problem.responseMeanSquare()
                : peer(problem, support.stream().toArray()).calculateResidualSumOfSquares() / ROWS;
        return ROWS * Math.log(residual) + support.cardinality() * (Math.log(ROWS) + 2 * Math.log(FEATURES));
    }

    @Test
    void noAdditionDropOrSwapImprovesTheResult() {
        for (int seed = 0; seed < 20; seed++) {
            LassoProblem problem = correlated(seed);
            int[] start =
                    new Random(seed).ints(seed % 7, 0, FEATURES).distinct().toArray();
            Stepwise search = Stepwise.from(problem, start, Criterion.of(problem, ROWS, 1));

            search.improve();

            BitSet found = new BitSet();
            Arrays.stream(search.support()).forEach(found::set);
            for (int first = 0; first < FEATURES; first++) {
                for (int second = 0; second < FEATURES; second++) {
                    if (first == second || found.get(first) != found.get(second)) {
                        BitSet moved = (BitSet) found.clone();
                        IntStream.of(first, second).distinct().forEach(moved::flip);
                        assertThat(extendedBic(problem, moved)).isGreaterThan(extendedBic(problem, found));
                    }
                }
            }
        }
    }

    @Test
    void findsTwoFeaturesThatHideEachOther() {
        // Alone, each stands at 2.5 standard errors. Together they stand at 11.
        int rows = 1000;
        double[][] gram = new double[12][12];
        IntStream.range(0, 12).forEach(j -> gram[j][j] = 1);
        gram[3][4] = 0.9;
        gram[4][3] = 0.9;
        double[] correlations = new double[12];
        correlations[3] = 2.5 / Math.sqrt(rows);
        correlations[4] = -correlations[3];
        LassoProblem problem = LassoProblem.ofGram(gram, correlations, 1, rows);
        Stepwise search = Stepwise.from(problem, new int[0], Criterion.of(problem, rows, 1));

        search.improve();

        assertThat(search.support()).containsExactly(3, 4);
    }

    @Test
    void aMovingRefitAgreesWithAFreshOne() {
        LassoProblem problem = correlated(1);
        LeastSquares refit = new LeastSquares(problem);

        for (int[] support : new int[][] {{2, 5}, {0, 2, 5, 7}, {0, 5, 7}, {1}}) {
            refit.moveTo(support);

            double[] found = Arrays.stream(support)
                    .mapToDouble(j -> refit.coefficients()[j])
                    .toArray();
            assertThat(found).containsExactly(peer(problem, support).estimateRegressionParameters(), within(1e-10));
        }
    }

    @Test
    void theSecondLookAdmitsALargeEffectThatIsPoorlyMeasuredButNotASmallOne() {
        // Feature 5 shares nearly all its variance with feature 0. It and feature 6 both stand at 3.2 standard errors.
        int rows = 1000;
        double[][] gram = new double[12][12];
        IntStream.range(0, 12).forEach(j -> gram[j][j] = 1);
        gram[0][5] = Math.sqrt(0.99);
        gram[5][0] = gram[0][5];
        double[] effects = {1, 1, 1, 1, 1, 3.2 / Math.sqrt(0.01 * rows), 3.2 / Math.sqrt(rows), 0, 0, 0, 0, 0};
        double[] correlations = new double[12];
        double meanSquare = 1;
        for (int i = 0; i < 12; i++) {
            for (int j = 0; j < 12; j++) {
                correlations[i] += gram[i][j] * effects[j];
            }
            meanSquare += correlations[i] * effects[i];
        }
        LassoProblem problem = LassoProblem.ofGram(gram, correlations, meanSquare, rows);
        Criterion criterion = Criterion.of(problem, rows, 1);
        Stepwise search = Stepwise.from(problem, new int[0], criterion);

        search.improve();
        assertThat(search.support()).hasSize(5);
        SecondLook.admit(search, problem, criterion);

        assertThat(search.support()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void theSecondLookAdmitsAnEffectOfHalfTheWeakestSelectedSize() {
        // In standard errors: the bar is 3.4, and an effect of exactly 7 would hardly ever show as 3.3.
        int rows = 1000;
        double[][] gram = new double[12][12];
        IntStream.range(0, 12).forEach(j -> gram[j][j] = 1);
        double[] correlations = DoubleStream.of(7, 7, 7, 3.3, 2, 0, 0, 0, 0, 0, 0, 0)
                .map(errors -> errors / Math.sqrt(rows))
                .toArray();
        double meanSquare = 1 + Arrays.stream(correlations).map(c -> c * c).sum();
        LassoProblem problem = LassoProblem.ofGram(gram, correlations, meanSquare, rows);
        Criterion criterion = Criterion.of(problem, rows, 1);
        Stepwise search = Stepwise.from(problem, new int[0], criterion);
        search.improve();
        assertThat(search.support()).hasSize(3);

        SecondLook.admit(search, problem, criterion);

        assertThat(search.support()).containsExactly(0, 1, 2, 3);
    }
}
