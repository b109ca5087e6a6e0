package org.gaplasso.imputers.internal.gaussian;

import java.util.stream.IntStream;

/**
 * A reusable workspace for A = LLᵀ. Every pattern of gaps needs one small factorisation, millions in a tall table, so
 * this works in place on a packed lower triangle and allocates nothing, which EJML's does not offer.
 */
final class Cholesky {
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

    /** Factors the given rows and columns of a symmetric matrix, reading only its lower triangle. */
    void factorBlock(double[][] symmetric, int[] ascending) {
        double[] block = reset(ascending.length);
        for (int a = 0, at = 0; a < ascending.length; a++) {
            double[] row = symmetric[ascending[a]];
            for (int b = 0; b <= a; b++) {
                block[at++] = row[ascending[b]];
            }
        }
        factor();
    }

    void factor() {
        for (int i = 0; i < size; i++) {
            int row = start(i);
            forward(packed, row, i);
            double pivot = packed[row + i] - dot(packed, row, packed, row, i);
            if (!(pivot > 0)) {
                throw new ArithmeticException("a covariance matrix is not positive definite");
            }
            inverseDiagonal[i] = 1 / Math.sqrt(pivot);
        }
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
        forward(vector, 0, size);
        return dot(vector, 0, vector, 0, size);
    }

    /** Replaces v by A⁻¹v, and returns vᵀA⁻¹v. */
    double solve(double[] vector) {
        double form = inverseForm(vector);
        for (int i = size - 1; i >= 0; i--) {
            double value = vector[i] * inverseDiagonal[i];
            vector[i] = value;
            for (int k = 0, row = start(i); k < i; k++) {
                vector[k] -= value * packed[row + k];
            }
        }
        return form;
    }

    /** Writes the packed lower triangle of A⁻¹ = L⁻ᵀL⁻¹ at the start of {@code out}. */
    void invert(double[] out) {
        if (inverseFactor.length < size * size) {
            inverseFactor = new double[size * size];
        }
        for (int j = 0; j < size; j++) {
            int column = j * size;
            inverseFactor[column + j] = inverseDiagonal[j];
            for (int i = j + 1; i < size; i++) {
                inverseFactor[column + i] =
                        -dot(packed, start(i) + j, inverseFactor, column + j, i - j) * inverseDiagonal[i];
            }
        }
        for (int i = 0, at = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                out[at++] = dot(inverseFactor, i * size + i, inverseFactor, j * size + i, size - i);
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

    private void forward(double[] vector, int offset, int length) {
        for (int i = 0, row = 0; i < length; row += ++i) {
            vector[offset + i] = (vector[offset + i] - dot(packed, row, vector, offset, i)) * inverseDiagonal[i];
        }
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
