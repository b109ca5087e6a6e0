package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
    private final Random random = new Random(1);
    private final Loops scalar = new ScalarLoops();

    @ParameterizedTest
    @CsvSource({"0, 3, 5", "3, 0, 5", "2, 2, 0", "1, 1, 1", "5, 17, 300", "19, 3, 5000", "530, 131, 9"})
    void productsMatchTheirDefinition(int leftCount, int rightCount, int length) {
        double[][] left = wholeNumbers(leftCount, length);
        double[][] right = wholeNumbers(rightCount, length);
        assertThat(Kernels.products(left, right, Workers.of(2))).isDeepEqualTo(plainProducts(left, right));
        assertThat(Kernels.gram(left, Workers.of(2))).isDeepEqualTo(plainProducts(left, left));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "19, 5000", "131, 2100", "530, 9"})
    void gramsAddUpInALowerTriangle(int count, int length) {
        double[][] vectors = wholeNumbers(count, length);
        double[][] sums = new double[count][];
        Arrays.setAll(sums, i -> new double[i + 1]);

        Kernels.addGram(vectors, sums, Workers.of(2));
        Kernels.addGram(vectors, sums, Workers.of(1));

        double[][] once = plainProducts(vectors, vectors);
        for (int i = 0; i < count; i++) {
            assertThat(sums[i])
                    .isEqualTo(
                            Arrays.stream(once[i], 0, i + 1).map(sum -> 2 * sum).toArray());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "3, 0", "4, 30", "11, 501"})
    void dotsAreThoseTakenOneByOne(int count, int length) {
        double[][] vectors = fractions(count, length + 2);
        double[] other = fractions(1, length)[0];

        assertThat(Kernels.dots(vectors, other))
                .isEqualTo(Arrays.stream(vectors)
                        .mapToDouble(vector -> Kernels.dot(vector, other, length))
                        .toArray());
    }

    @Test
    void dotAndAddScaledStopAtTheGivenLength() {
        for (int length = 0; length < 40; length++) {
            double[][] pair = wholeNumbers(2, 40);
            double[] expected = pair[1].clone();
            for (int i = 0; i < length; i++) {
                expected[i] += 3 * pair[0][i];
            }
            assertThat(Kernels.dot(pair[0], pair[1], length)).isEqualTo(plainDot(pair[0], pair[1], length));
            Kernels.addScaled(3, pair[0], pair[1], length);
            assertThat(pair[1]).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 5000", "300, 70"})
    void neitherThreadsNorPositionChangeABit(int count, int length) {
        double[][] vectors = fractions(count, length);
        vectors[count - 1] = vectors[0].clone();
        double[][] gram = Kernels.gram(vectors, Workers.of(1));
        assertThat(Kernels.gram(vectors, Workers.of(3))).isDeepEqualTo(gram);
        assertThat(gram[count - 1]).isEqualTo(gram[0]);
    }

    @Test
    void vectorLoopsGiveTheSameBitsOnVectors() {
        Loops vector = FastPath.vectorLoops().orElseThrow();
        for (int length = 0; length < 70; length++) {
            double[][] pair = fractions(2, 70);
            assertThat(vector.dot(pair[0], pair[1], length)).isEqualTo(scalar.dot(pair[0], pair[1], length));

            double[][] five = fractions(5, 70);
            double[] expected = new double[5];
            double[] actual = new double[5];
            scalar.dotFour(five, 1, pair[0], length, expected);
            vector.dotFour(five, 1, pair[0], length, actual);
            assertThat(actual).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "5", "32"})
    void vectorLoopsGiveTheSameBitsOnBlocks(int reach) {
        double[][] left = fractions(20, 300);
        double[][] right = fractions(32, 300);
        double[][] expected = new double[20][32];
        double[][] actual = new double[20][];
        // Each row ends with its last wanted tile.
        Arrays.setAll(actual, i -> new double[(i | 3) + reach < 16 ? 16 : 32]);
        scalar.addProducts(left, right, 3, 299, reach, expected);
        FastPath.vectorLoops().orElseThrow().addProducts(left, right, 3, 299, reach, actual);
        for (int i = 0; i < left.length; i++) {
            assertThat(actual[i]).startsWith(Arrays.copyOf(expected[i], Math.min(32, i + reach + 1)));
        }
    }

    /** Sums of these are exact in any order. */
    private double[][] wholeNumbers(int count, int length) {
        double[][] vectors = new double[count][];
        Arrays.setAll(
                vectors, i -> random.ints(length, 1, 1000).asDoubleStream().toArray());
        return vectors;
    }

    private double[][] fractions(int count, int length) {
        double[][] vectors = new double[count][];
        Arrays.setAll(vectors, i -> random.doubles(length, -1, 1).toArray());
        return vectors;
    }

    private static double[][] plainProducts(double[][] left, double[][] right) {
        double[][] products = new double[left.length][right.length];
        for (int i = 0; i < left.length; i++) {
            double[] vector = left[i];
            Arrays.setAll(products[i], j -> plainDot(vector, right[j], vector.length));
        }
        return products;
    }

    private static double plainDot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
