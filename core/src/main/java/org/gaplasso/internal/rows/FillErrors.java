package org.gaplasso.internal.rows;

import java.util.function.IntFunction;

/**
 * How the errors of a batch's filled cells move each row's predictor, as seen from one set of coefficients w₀.
 *
 * <p>With C the covariance of a row's errors, its <em>loadings</em> are u = Cw₀/√(w₀ᵀCw₀). Under coefficients w the
 * row's predictor then has the standard deviation uᵀw, exactly so at w₀, and to first order around it.
 */
public final class FillErrors {
    private final FilledBatch.Fills fills;

    /** Beside {@link FilledBatch.Fills#values}, in units of each column's spread. Single precision is ample, and halves the memory. */
    private final float[] loadings;

    FillErrors(
            FilledBatch.Fills fills, IntFunction<double[]> covariances, double[] anchor, double[] spreads, int rows) {
        this.fills = fills;
        double[] exact = new double[fills.values().length];
        double[] variances = new double[rows];
        for (int j = 0; j < fills.columns(); j++) {
            double[] column = from(j) == to(j) ? new double[0] : covariances.apply(j);
            for (int gap = from(j); gap < to(j); gap++) {
                exact[gap] = column[fills.rows()[gap]] / spreads[j];
                variances[fills.rows()[gap]] += anchor[j] * column[fills.rows()[gap]];
            }
        }
        this.loadings = new float[exact.length];
        for (int gap = 0; gap < exact.length; gap++) {
            double variance = variances[fills.rows()[gap]];
            loadings[gap] = variance > 0 ? (float) (exact[gap] / Math.sqrt(variance)) : 0;
        }
    }

    /** Adds {@code factor} times a column's loadings to {@code sums}, which has an entry for each row. */
    public void addTo(double[] sums, int column, double factor) {
        for (int gap = from(column); factor != 0 && gap < to(column); gap++) {
            sums[fills.rows()[gap]] += factor * loadings[gap];
        }
    }

    /** Returns the dot product of a column's loadings with {@code values}, one for each row. */
    public double dot(int column, double[] values) {
        double sum = 0;
        for (int gap = from(column); gap < to(column); gap++) {
            sum += loadings[gap] * values[fills.rows()[gap]];
        }
        return sum;
    }

    private int from(int column) {
        return fills.start(column);
    }

    private int to(int column) {
        return fills.start(column + 1);
    }
}
