package org.gaplasso.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LassoProblemTest {
    private static final double[] FIRST = {1, 1, 1, 1};
    private static final double[] SECOND = {2, 0, 2, 0};
    /** 1·FIRST + 2·SECOND, plus a residual orthogonal to both with mean square 1. */
    private static final double[] RESPONSE = {6, 2, 4, 0};

    private final LassoProblem problem = LassoProblem.ofColumns(new double[][] {FIRST, SECOND}, RESPONSE);

    @Test
    void lambdaMaxFitsTheUnpenalisedFeaturesFirst() {
        assertThat(problem.lambdaMax()).isEqualTo(5);
        assertThat(problem.withPenaltyFactors(new double[] {0, 4}).lambdaMax()).isCloseTo(0.5, within(1e-15));
        assertThat(problem.withPenaltyFactors(new double[] {0, 0}).lambdaMax()).isZero();
    }

    @Test
    void gapBoundsTheExcessWithAnUnpenalisedFeature() {
        LassoProblem partly = problem.withPenaltyFactors(new double[] {0, 1});
        double[] solution = {2, 1};
        assertThat(partly.dualityGap(solution, 1)).isCloseTo(0, within(1e-14));
        assertThat(partly.dualityGap(new double[] {2.5, 1}, 1)).isCloseTo(0.125, within(1e-14));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] guess = random.doubles(2, -4, 4).toArray();
            double excess = partly.objective(guess, 1) - partly.objective(solution, 1);
            assertThat(partly.dualityGap(guess, 1)).isGreaterThanOrEqualTo(excess - 1e-12);
        }
    }

    @Test
    void gapAtLambdaZeroIsTheExcessEvenWhenWideCollinearAndBadlyScaled() {
        double[][] columns = {new double[4], {1e9, 1e9, 1e9, 1e9}, FIRST, {2e-9, 0, 2e-9, 0}, {0, 1e-9, 0, 1e-9}};
        LassoProblem awkward = LassoProblem.ofColumns(columns, RESPONSE);
        double[] guess = {7, 1e-9, -3, 5e8, 0};
        assertThat(awkward.dualityGap(guess, 0)).isCloseTo(awkward.objective(guess, 0) - 0.5, within(1e-12));
        assertThat(awkward.dualityGap(new double[] {0, 1e-9, 0, 2e9, 0}, 0)).isCloseTo(0, within(1e-14));
    }

    @Test
    void hugeCancellingCoefficientsDoNotHideAnExcess() {
        // Powers of two keep the sums exact. The guess leaves 1/64 of a response that can be fitted in full.
        double tiny = 0x1p-20;
        double[][] columns = {{1, 1, 1, 1}, {1 + tiny, 1 - tiny, 1 + tiny, 1 - tiny}};
        LassoProblem delicate = LassoProblem.ofColumns(columns, new double[] {1, -1, 1, -1});
        double[] guess = {-63 / (64 * tiny), 63 / (64 * tiny)};
        assertThat(delicate.dualityGap(guess, 0)).isCloseTo(0.5 / (64 * 64), within(1e-12));
    }

    @Test
    void zeroResponseIsSolvedByZero() {
        LassoProblem flat = LassoProblem.ofColumns(new double[][] {FIRST, new double[4]}, new double[4]);
        assertThat(flat.lambdaMax()).isZero();
        assertThat(flat.dualityGap(new double[2], 0)).isZero();
        assertThat(flat.dualityGap(new double[2], 1)).isZero();
    }

    @Test
    void aWeightCountsLikeRepeatedRows() {
        LassoProblem weighted = problem.withRowWeights(new double[] {2, 1, 0, 0});
        LassoProblem repeated = LassoProblem.ofColumns(new double[][] {{1, 1, 1}, {2, 2, 0}}, new double[] {6, 6, 2});
        double[] guess = {0.3, -1};
        assertThat(weighted.objective(guess, 1)).isCloseTo(repeated.objective(guess, 1), within(1e-13));
    }

    @Test
    void refusesFactorsThatAreNotNumbers() {
        assertThatIllegalArgumentException().isThrownBy(() -> problem.withPenaltyFactors(new double[] {1, Double.NaN}));
    }
}
