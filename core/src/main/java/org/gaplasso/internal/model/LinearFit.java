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
        int[] support = support();
        int k = 0;
        for (; k + 4 <= support.length; k += 4) {
            addFour(support, k, columns, predictions);
        }
        for (; k < support.length; k++) {
            Kernels.addScaled(coefficients[support[k]], columns.apply(support[k]), predictions, rows);
        }
        for (int i = 0; i < rows; i++) {
            predictions[i] += intercept;
        }
        return predictions;
    }

    /** Four columns at a time keep more reads from memory under way. */
    private void addFour(int[] terms, int first, IntFunction<double[]> columns, double[] sums) {
        double[] column0 = columns.apply(terms[first]);
        double[] column1 = columns.apply(terms[first + 1]);
        double[] column2 = columns.apply(terms[first + 2]);
        double[] column3 = columns.apply(terms[first + 3]);
        double factor0 = coefficients[terms[first]];
        double factor1 = coefficients[terms[first + 1]];
        double factor2 = coefficients[terms[first + 2]];
        double factor3 = coefficients[terms[first + 3]];
        for (int i = 0; i < sums.length; i++) {
            sums[i] =
                    sums[i] + factor0 * column0[i] + factor1 * column1[i] + factor2 * column2[i] + factor3 * column3[i];
        }
    }
}
