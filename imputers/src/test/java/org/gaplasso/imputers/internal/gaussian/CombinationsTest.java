package org.gaplasso.imputers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationsTest {
    /** Vector k is (1, k, 2ᵏ), so a sum shows which vectors went into it. */
    private static final double[][] VECTORS =
            IntStream.range(0, 20).mapToObj(k -> new double[] {1, k, 1 << k}).toArray(double[][]::new);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5, 8, 10})
    void aSumWeighsTheFirstVectorsAndReplacesWhatWasThere(int count) {
        double[] weights = IntStream.range(0, 20).mapToDouble(k -> 1 << k).toArray();
        double[] out = {7, 7, 7};
        Combinations.sum(weights, VECTORS, count, out);

        double power = 1 << count;
        assertThat(out).containsExactly(power - 1, (count - 2) * power + 2, (power * power - 1) / 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5, 8, 10})
    void onlyTheChosenVectorsAreSubtracted(int count) {
        double[] total = {100, 100, 100};
        Combinations.subtract(VECTORS, IntStream.range(0, count).map(k -> 2 * k).toArray(), total);

        assertThat(total).containsExactly(100 - count, 100 - count * (count - 1), 100 - (Math.pow(4, count) - 1) / 3);
    }
}
