package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A reusable workspace for A = LLᵀ. Every pattern of gaps needs one small factorisation, millions in a tall table, so
 * this works in place and allocates nothing, which EJML's does not offer. Its loops are too short to vectorise, but run
 * much faster on four rows at a time.
 */
final class Cholesky {
    private static final int FOUR = 4;

    private final double[] sums = new double[2 * FOUR];

    /** L below its diagonal, with spare rows up to a multiple of four. */
    private double[][] rows = new double[0][];

    /** The columns of L⁻¹, padded likewise. */
    private double[][] inverseColumns = new double[0][];

    private double[] inverseDiagonal = new double[0];
    private int size;

    /** Returns where row {@code row} starts in a packed lower triangle, which is also the length of that many rows. */
    static int start(int row) {
        return row * (row + 1) / 2;
    }

    static Cholesky of(double[][] symmetric) {
        Cholesky cholesky = new Cholesky();
        cholesky.factorBlock(symmetric, IntStream.range(0, symmetric.length).toArray());
        return cholesky;
    }

    /** Factors the given rows and columns of a symmetric matrix; if they ascend, only its lower triangle is read. */
    void factorBlock(double[][] symmetric, int[] chosen) {
        resize(chosen.length);
        for (int a = 0; a < size; a++) {
            double[] from = symmetric[chosen[a]];
            double[] row = rows[a];
            for (int b = 0; b <= a; b++) {
                row[b] = from[chosen[b]];
            }
        }
        factor();
    }

    /** Factors a packed lower triangle of {@code count} rows. */
    void factorPacked(double[] packed, int count) {
        resize(count);
        for (int a = 0; a < size; a++) {
            System.arraycopy(packed, start(a), rows[a], 0, a + 1);
        }
        factor();
    }

    private void resize(int newSize) {
        size = newSize;
        if (rows.length < size) {
            int known = rows.length;
            rows = Arrays.copyOf(rows, padded(size));
            for (int i = known; i < rows.length; i++) {
                rows[i] = new double[i + 1];
            }
            inverseDiagonal = new double[rows.length];
        }
    }

    private static int padded(int count) {
        return (count + FOUR - 1) / FOUR * FOUR;
    }

    private void factor() {
        for (int first = 0; first < size; first += FOUR) {
            int solved = first + 1 < size ? first : 0;
            if (solved > 0) {
                for (int i = size; i < first + FOUR; i++) {
                    Arrays.fill(rows[i], 0);
                }
                forwardFour(rows, first, 0, solved);
            }
            for (int i = first; i < Math.min(size, first + FOUR); i++) {
                double[] row = rows[i];
                forward(row, solved, i);
                double pivot = row[i] - ShortDots.one(row, row, 0, i);
                if (!(pivot > 0)) {
                    throw notPositiveDefinite();
                }
                inverseDiagonal[i] = 1 / Math.sqrt(pivot);
            }
        }
    }

    static ArithmeticException notPositiveDefinite() {
        return new ArithmeticException("a covariance matrix is not positive definite");
    }

    /** Returns the rows of L. */
    double[][] root() {
        double[][] root = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(rows[i], 0, root[i], 0, i);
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
        return ShortDots.one(vector, vector, 0, size);
    }

    /**
     * Writes vᵀA⁻¹v to {@code out} for each column v of {@code matrix}. That is much faster than one by one. It overwrites
     * {@code solved}, which has the matrix's shape.
     */
    void inverseForms(double[][] matrix, double[][] solved, double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < size; i++) {
            Combinations.sum(rows[i], solved, i, solved[i]);
            finishRow(matrix[i], inverseDiagonal[i], solved[i], out);
        }
    }

    private static void finishRow(double[] given, double scale, double[] solved, double[] squares) {
        for (int j = 0; j < squares.length; j++) {
            solved[j] = (given[j] - solved[j]) * scale;
            squares[j] += solved[j] * solved[j];
        }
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
            scratch[i] = -ShortDots.one(rows[i], scratch, index, i) * inverseDiagonal[i];
        }
        return ShortDots.one(scratch, scratch, index, size);
    }

    /** Writes a normal vector with mean zero and covariance A⁻¹ to the start of {@code out}. */
    void draw(Random random, double[] out) {
        for (int i = 0; i < size; i++) {
            out[i] = random.nextGaussian();
        }
        backward(out);
    }

    /** Writes the packed lower triangle of A⁻¹ = L⁻ᵀL⁻¹ at the start of {@code out}. */
    void invert(double[] out) {
        if (inverseColumns.length < size) {
            inverseColumns = new double[rows.length][rows.length];
        }
        for (int first = 0; first < size; first += FOUR) {
            for (int j = first; j < first + FOUR; j++) {
                Arrays.fill(inverseColumns[j], first, size, 0);
                inverseColumns[j][j] = j < size ? 1 : 0;
            }
            forwardFour(inverseColumns, first, first, size);
        }
        for (int i = 0; i < size; i += 2) {
            for (int first = 0; first <= i; first += FOUR) {
                ShortDots.eight(inverseColumns[i], inverseColumns[i + 1], inverseColumns, first, i, size, sums);
                for (int row = i; row < Math.min(size, i + 2); row++) {
                    System.arraycopy(sums, FOUR * (row - i), out, start(row) + first, Math.min(FOUR, row + 1 - first));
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
    private void forward(double[] vector, int from, int to) {
        int i = from;
        for (; i + FOUR <= to; i += FOUR) {
            forwardByFourRows(vector, i);
        }
        for (; i < to; i++) {
            vector[i] = (vector[i] - ShortDots.one(rows[i], vector, 0, i)) * inverseDiagonal[i];
        }
    }

    private void forwardByFourRows(double[] vector, int i) {
        double[] row0 = rows[i];
        double[] row1 = rows[i + 1];
        double[] row2 = rows[i + 2];
        double[] row3 = rows[i + 3];
        double a = vector[i];
        double b = vector[i + 1];
        double c = vector[i + 2];
        double d = vector[i + 3];
        for (int k = 0; k < i; k++) {
            a -= vector[k] * row0[k];
            b -= vector[k] * row1[k];
            c -= vector[k] * row2[k];
            d -= vector[k] * row3[k];
        }
        a *= inverseDiagonal[i];
        b = (b - a * row1[i]) * inverseDiagonal[i + 1];
        c = (c - a * row2[i] - b * row2[i + 1]) * inverseDiagonal[i + 2];
        vector[i] = a;
        vector[i + 1] = b;
        vector[i + 2] = c;
        vector[i + 3] = (d - a * row3[i] - b * row3[i + 1] - c * row3[i + 2]) * inverseDiagonal[i + 3];
    }

    /** Replaces v by L⁻ᵀv. */
    private void backward(double[] vector) {
        int i = size;
        for (; i >= FOUR; i -= FOUR) {
            backwardByFourRows(vector, i - FOUR);
        }
        while (--i >= 0) {
            vector[i] *= inverseDiagonal[i];
            for (int k = 0; k < i; k++) {
                vector[k] -= vector[i] * rows[i][k];
            }
        }
    }

    private void backwardByFourRows(double[] vector, int i) {
        double[] row0 = rows[i];
        double[] row1 = rows[i + 1];
        double[] row2 = rows[i + 2];
        double[] row3 = rows[i + 3];
        double d = vector[i + 3] * inverseDiagonal[i + 3];
        double c = (vector[i + 2] - d * row3[i + 2]) * inverseDiagonal[i + 2];
        double b = (vector[i + 1] - d * row3[i + 1] - c * row2[i + 1]) * inverseDiagonal[i + 1];
        double a = (vector[i] - d * row3[i] - c * row2[i] - b * row1[i]) * inverseDiagonal[i];
        vector[i] = a;
        vector[i + 1] = b;
        vector[i + 2] = c;
        vector[i + 3] = d;
        for (int k = 0; k < i; k++) {
            vector[k] -= (a * row0[k] + b * row1[k]) + (c * row2[k] + d * row3[k]);
        }
    }

    /** Does what {@link #forward} does for four vectors, whose entries before the even {@code from} are zero. */
    private void forwardFour(double[][] vectors, int first, int from, int to) {
        for (int i = from; i < to; i += 2) {
            ShortDots.eight(rows[i], rows[i + 1], vectors, first, from, i, sums);
            for (int k = 0; k < FOUR; k++) {
                double[] vector = vectors[first + k];
                vector[i] = (vector[i] - sums[k]) * inverseDiagonal[i];
                if (i + 1 < to) {
                    vector[i + 1] =
                            (vector[i + 1] - sums[FOUR + k] - rows[i + 1][i] * vector[i]) * inverseDiagonal[i + 1];
                }
            }
        }
    }
}
