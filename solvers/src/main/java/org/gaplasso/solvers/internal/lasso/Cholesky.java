package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;

/** The factor L of a matrix LLᵀ that gains and loses a row and column at a time, each in O(size²). */
public final class Cholesky {
    private static final int INITIAL_ROWS = 16;

    private double[][] rows = new double[INITIAL_ROWS][];
    private int size;

    /** Factorises the positive semi-definite {@code matrix} plus {@code shift} > 0 times the identity. */
    static Cholesky ofShifted(double[][] matrix, double shift) {
        Cholesky factor = new Cholesky();
        for (int i = 0; i < matrix.length; i++) {
            double[] row = Arrays.copyOf(matrix[i], i + 1);
            factor.forward(row);
            row[i] = Math.sqrt(Math.max(shift, row[i] + shift - Kernels.dot(row, row, i)));
            factor.append(row);
        }
        return factor;
    }

    /** Overwrites b with L⁻¹b. */
    public void forward(double[] values) {
        forward(values, 0);
    }

    /** Finishes {@link #forward(double[])} on values whose first {@code done} entries are solved already. */
    void forward(double[] values, int done) {
        for (int i = done; i < size; i++) {
            values[i] = (values[i] - Kernels.dot(rows[i], values, i)) / rows[i][i];
        }
    }

    /** Overwrites b with L⁻ᵀb. */
    public void backward(double[] values) {
        for (int i = size - 1; i >= 0; i--) {
            values[i] /= rows[i][i];
            Kernels.addScaled(-values[i], rows[i], values, i);
        }
    }

    /** Overwrites b with (LLᵀ)⁻¹b. */
    void solve(double[] values) {
        forward(values);
        backward(values);
    }

    /** Takes over {@code row} as the new last row of L. */
    public void append(double[] row) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
        }
        rows[size++] = row;
    }

    /** Keeps only the first {@code count} rows and columns. */
    public void truncate(int count) {
        size = count;
    }

    /** Deletes a row and column of LLᵀ. Givens rotations clear the entry that each later row has too many. */
    void remove(int position) {
        size--;
        System.arraycopy(rows, position + 1, rows, position, size - position);
        double[] cosines = new double[size];
        double[] sines = new double[size];
        for (int i = position; i < size; i++) {
            double[] row = rows[i];
            double carried = row[position];
            for (int j = position; j < i; j++) {
                double next = row[j + 1];
                row[j] = cosines[j] * carried + sines[j] * next;
                carried = cosines[j] * next - sines[j] * carried;
            }
            double length = Math.sqrt(carried * carried + row[i + 1] * row[i + 1]);
            cosines[i] = carried / length;
            sines[i] = row[i + 1] / length;
            row[i] = length;
        }
    }
}
