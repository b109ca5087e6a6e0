package org.gaplasso.internal.model;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;

/** An intercept and a coefficient for each usable term. The array is shared: never change it. */
public record LinearFit(double intercept, double[] coefficients) implements Serializable {
    public static LinearFit empty(int terms) {
        return new LinearFit(0, new double[terms]);
    }

    public int[] support() {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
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
