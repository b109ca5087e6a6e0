package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.ResponseModel;

/**
 * The responses of a sample's rows, seen from standard units.
 *
 * @param weights w in standard units
 * @param offset wᵀx for a row at the columns' means
 * @param rows where each row of the sample is among those of {@code model}
 */
record Responses(ResponseModel model, double[] weights, double offset, int[] rows) {
    static Responses of(ResponseModel model, Units units, int[] rows) {
        double[] coefficients = model.coefficients();
        int[] sorted = rows.clone();
        Arrays.sort(sorted);
        return new Responses(
                model,
                units.weights(coefficients),
                Kernels.dot(coefficients, units.means(), coefficients.length),
                sorted);
    }

    /** Returns the likelihood of a row's response, given its completed deviations from {@code mean}, and wᵀCw. */
    LogDensity at(int row, double[] mean, double[] deviations, double variance) {
        double predictor = Kernels.dot(weights, mean, mean.length) + Kernels.dot(weights, deviations, mean.length);
        LogDensity density = model.at(rows[row], offset + predictor, variance);
        if (!Double.isFinite(density.value() + density.slope() + density.curvature())) {
            return new LogDensity(0, 0, 0);
        }
        // No response can remove more than all of the doubt, but a quadrature's error can.
        return new LogDensity(density.value(), density.slope(), Math.max(density.curvature(), -1 / variance));
    }
}
