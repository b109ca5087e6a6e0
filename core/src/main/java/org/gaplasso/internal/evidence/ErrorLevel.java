package org.gaplasso.internal.evidence;

import java.util.OptionalDouble;
import org.gaplasso.numeric.SweptGram;

/**
 * The errors of a least-squares problem, if its rows are independent.
 *
 * @param rows the effective number of rows
 * @param variance of the errors if it is known; otherwise the residual estimates it
 * @param total the response's mean square
 */
public record ErrorLevel(double rows, OptionalDouble variance, double total) {
    /** Returns the variance of the coefficient of a feature whose own variance is 1, in a fit of so many features. */
    double ofCoefficient(double residual, int size) {
        if (variance.isPresent()) {
            return variance.getAsDouble() / rows;
        }
        // Below the floor a residual is rounding, which would make any coefficient look certain.
        return freedom(size) >= 1 ? Math.max(residual, 1e-12 * total) / freedom(size) : Double.POSITIVE_INFINITY;
    }

    double ofCoefficient(SweptGram fit) {
        return ofCoefficient(fit.residual(), fit.members().length);
    }

    /** Returns by what to multiply a variance so that a normal estimate is as surprising as this squared t statistic. */
    double forEstimatedVariance(double squaredStatistic, int size) {
        double share = squaredStatistic / freedom(size);
        return variance.isEmpty() && share > 1e-6 ? share / Math.log1p(share) : 1;
    }

    private double freedom(int size) {
        return rows - size - 1;
    }
}
