package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A reusable workspace for A = LLᵀ. Every pattern of gaps needs one small factorisation, millions in a tall table, so
 * this works in place on a packed lower triangle and allocates nothing, which EJML's does not offer.
 */
final class Cholesky {
    /** The loops are too short to vectorise, but run much faster on four rows at a time. */
    private static final int FOUR = 4;

    private final double[] sums = new double[FOUR];
    private double[] packed = new double[0];
    private double[] inverseFactor = new double[0];
    private double[] inverseDiagonal = new double[0];
    private int size;

    /** Returns where row {@code row} starts in a packed lower triangle, which is also the length of that many rows. */
    static int start(int row) {
        return row * (row + 1) / 2;
    }

    /** Returns the array in which to pack the next matrix before calling {@link #factor}. */
    double[] reset(int newSize) {
        size = newSize;
        if (inverseDiagonal.length < size) {
            packed = new double[start(size)];
            inverseDiagonal = new double[size];
        }
        return packed;
    }

    static Cholesky of(double[][] symmetric) {
        Cholesky cholesky = new Cholesky();
        cholesky.factorBlock(symmetric, IntStream.range(0, symmetric.length).toArray());
        return cholesky;
    }

    /** Factors the given rows and columns of a symmetric matrix; if they ascend, only its lower triangle is read. */
    void factorBlock(double[][] symmetric, int[] chosen) {
        double[] block = reset(chosen.length);
        for (int a = 0, at = 0; a < chosen.length; a++) {
            double[] row = symmetric[chosen[a]];
            for (int b = 0; b <= a; b++) {
                block[at++] = row[chosen[b]];
            }
        }
        factor();
    }

    void factor() {
        for (int i = 0, solved = 0; i < size; i++) {
            int row = start(i);
            if (i % FOUR == 0 && i + FOUR <= size) {
                forwardFour(packed, row, start(i + 1), start(i + 2), start(i + 3), 0, i);
                solved = i;
            } else if (i % FOUR == 0) {
                solved = 0;
            }
            forward(packed, row, solved, i);
            double pivot = packed[row + i] - dot(packed, row, packed, row, i);
            if (!(pivot > 0)) {
                throw notPositiveDefinite();
            }
            inverseDiagonal[i] = 1 / Math.sqrt(pivot);
        }
    }

    static ArithmeticException notPositiveDefinite() {
        return new ArithmeticException("a covariance matrix is not positive definite");
    }

    /** Returns the rows of L. */
    double[][] root() {
        double[][] root = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(packed, start(i), root[i], 0, i);
            root[i][i] = 1 / inverseDiagonal[i];
        }
        return root;
    }

    double logDeterminant() {
        double sum = 0;
        double product = 1;
        for (int i = 0; i < size; i++) {
            product *= inverseDiagonal[i];
            // A logarithm costs as much as a row of the factorisation, so take one for several pivots.
            if (i % 16 == 15) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return -2 * (sum + Math.log(product));
    }

    /** Returns vᵀA⁻¹v, and leaves L⁻¹v in {@code vector}. */
    double inverseForm(double[] vector) {
        forward(vector, 0, 0, size);
        return dot(vector, 0, vector, 0, size);
    }

    /** Replaces v by A⁻¹v, and returns vᵀA⁻¹v. */
    double solve(double[] vector) {
        double form = inverseForm(vector);
        backward(vector);
        return form;
    }

    /** Returns one entry of the diagonal of A⁻¹, and overwrites {@code scratch}. */
    double inverseAt(int index, double[] scratch) {
        scratch[index] = inverseDiagonal[index];
        for (int i = index + 1; i < size; i++) {
            scratch[i] = -dot(packed, start(i) + index, scratch, index, i - index) * inverseDiagonal[i];
        }
        return dot(scratch, index, scratch, index, size - index);
    }

    /** Writes a normal vector with mean zero and covariance A⁻¹ to the start of {@code out}. */
    void draw(Random random, double[] out) {
        for (int i = 0; i < size; i++) {
            out[i] = random.nextGaussian();
        }
        backward(out);
    }

    /** Replaces v by L⁻ᵀv. */
    private void backward(double[] vector) {
        for (int i = size - 1; i >= 0; i--) {
            double value = vector[i] * inverseDiagonal[i];
            vector[i] = value;
            for (int k = 0, row = start(i); k < i; k++) {
                vector[k] -= value * packed[row + k];
            }
        }
    }

    /** Writes the packed lower triangle of A⁻¹ = L⁻ᵀL⁻¹ at the start of {@code out}. */
    void invert(double[] out) {
        // L⁻¹ is stored by column, with columns of zeros up to a multiple of four.
        int length = (size + FOUR - 1) * size;
        if (inverseFactor.length < length) {
            inverseFactor = new double[length];
        }
        Arrays.fill(inverseFactor, 0, length, 0);
        for (int j = 0; j < size; j++) {
            inverseFactor[j * size + j] = 1;
        }
        for (int j = 0; j < size; j += FOUR) {
            forwardFour(inverseFactor, j * size, (j + 1) * size, (j + 2) * size, (j + 3) * size, j, size);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j += FOUR) {
                dotFour(
                        inverseFactor,
                        i * size,
                        inverseFactor,
                        j * size,
                        (j + 1) * size,
                        (j + 2) * size,
                        (j + 3) * size,
                        i,
                        size);
                for (int k = 0; k < FOUR && j + k <= i; k++) {
                    out[start(i) + j + k] = sums[k];
                }
            }
        }
    }

    double[][] inverse() {
        double[] triangle = new double[start(size)];
        invert(triangle);
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = triangle[start(i) + j];
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }

    /** Finds entries {@code from} to {@code to} of L⁻¹v in place, given the earlier ones. */
    private void forward(double[] vector, int offset, int from, int to) {
        for (int i = from, row = start(from); i < to; row += ++i) {
            vector[offset + i] = (vector[offset + i] - dot(packed, row, vector, offset, i)) * inverseDiagonal[i];
        }
    }

    /** Does the same for four vectors, whose earlier entries are zero. */
    private void forwardFour(double[] vectors, int first, int second, int third, int fourth, int from, int to) {
        for (int i = from, row = start(from); i < to; row += ++i) {
            dotFour(packed, row, vectors, first, second, third, fourth, from, i);
            vectors[first + i] = (vectors[first + i] - sums[0]) * inverseDiagonal[i];
            vectors[second + i] = (vectors[second + i] - sums[1]) * inverseDiagonal[i];
            vectors[third + i] = (vectors[third + i] - sums[2]) * inverseDiagonal[i];
            vectors[fourth + i] = (vectors[fourth + i] - sums[3]) * inverseDiagonal[i];
        }
    }

    /** Puts in {@link #sums} the products of one vector with four others, over the entries {@code from} to {@code to}. */
    private void dotFour(
            double[] one, int offset, double[] others, int first, int second, int third, int fourth, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = from; k < to; k++) {
            double value = one[offset + k];
            a += value * others[first + k];
            b += value * others[second + k];
            c += value * others[third + k];
            d += value * others[fourth + k];
        }
        sums[0] = a;
        sums[1] = b;
        sums[2] = c;
        sums[3] = d;
    }

    /** Two running sums, because the wait for one addition to finish is what limits short loops. */
    private static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += a[fromA + i] * b[fromB + i];
            odd += a[fromA + i + 1] * b[fromB + i + 1];
        }
        return even + odd + (i < length ? a[fromA + i] * b[fromB + i] : 0);
    }
}
