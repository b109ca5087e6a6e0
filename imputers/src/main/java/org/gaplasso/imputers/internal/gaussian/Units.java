package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.numeric.Workers;

/**
 * Each column's observed mean and standard deviation. The model lives in standard units, so that a column's own units
 * cannot matter. A column without spread tells the model nothing, and is filled with its mean.
 */
record Units(double[] means, double[] spreads) {
    static Units of(Matrix table, Workers workers) {
        double[] means = Observed.means(table, workers);
        return new Units(means, Observed.spreads(table, means, workers));
    }

    /** Returns coefficients in standard units. */
    double[] weights(double[] coefficients) {
        double[] weights = new double[spreads.length];
        Arrays.setAll(weights, j -> coefficients[j] * spreads[j]);
        return weights;
    }

    /** Returns the rows in standard units, with NaN also in every column without spread. */
    double[][] standardize(Matrix table) {
        double[] inverses = new double[spreads.length];
        for (int j = 0; j < inverses.length; j++) {
            inverses[j] = spreads[j] > 0 ? 1 / spreads[j] : Double.NaN;
        }
        double[][] rows = table.toRows();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                row[j] = (row[j] - means[j]) * inverses[j];
            }
        }
        return rows;
    }
}
