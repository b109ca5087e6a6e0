package org.gaplasso.internal.model;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;

/**
 * An intercept and a coefficient for each usable column, in the user's units. The array is shared: never change it.
 */
public record LinearFit(double intercept, double[] coefficients) implements Serializable {
    public int[] support() {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
    }

    public double[] predict(Matrix filled) {
        double[] predictions = new double[filled.rows()];
        for (int j : support()) {
            for (int i = 0; i < predictions.length; i++) {
                predictions[i] += coefficients[j] * filled.get(i, j);
            }
        }
        for (int i = 0; i < predictions.length; i++) {
            predictions[i] += intercept;
        }
        return predictions;
    }

    /**
     * Returns the variance that each row's gaps would add if each were filled with its column's mean and the columns
     * were independent. It stands in where an imputer gives no variances.
     */
    public double[] meanFillVariance(Matrix rows, double[] standardDeviations) {
        double[] variances = new double[rows.rows()];
        for (int j : support()) {
            double effect = coefficients[j] * standardDeviations[j];
            for (int i = 0; i < variances.length; i++) {
                variances[i] += Double.isNaN(rows.get(i, j)) ? effect * effect : 0;
            }
        }
        return variances;
    }
}
