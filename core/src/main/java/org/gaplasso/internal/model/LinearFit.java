package org.gaplasso.internal.model;

import java.io.Serializable;
import java.util.function.IntFunction;
import org.gaplasso.numeric.Kernels;

/** An intercept and a coefficient for each usable term. The array is shared: never change it. */
public record LinearFit(double intercept, double[] coefficients) implements Serializable {
    public static LinearFit empty(int terms) {
        return new LinearFit(0, new double[terms]);
    }

    public int[] support() {
        int size = 0;
        for (double coefficient : coefficients) {
            size += coefficient != 0 ? 1 : 0;
        }
        int[] support = new int[size];
        for (int j = 0, k = 0; k < size; j++) {
            if (coefficients[j] != 0) {
                support[k++] = j;
            }
        }
        return support;
    }

    /** Returns the predictor of each of so many rows, given their filled columns. */
    public double[] predict(int rows, IntFunction<double[]> columns) {
        double[] predictions = new double[rows];
        for (int j : support()) {
            Kernels.addScaled(coefficients[j], columns.apply(j), predictions, rows);
        }
        for (int i = 0; i < rows; i++) {
            predictions[i] += intercept;
        }
        return predictions;
    }
}
