package org.gaplasso.internal.likelihood;

import org.gaplasso.internal.rows.Response;

/** How far a number lies from its prediction. For a censored number that is known only on average, with a variance. */
public record Residual(double mean, double variance) {
    /** Returns a row's residual from a prediction whose error is normal with the given variance. */
    public static Residual of(Response response, int row, double prediction, double errorVariance) {
        if (!response.isCensored(row)) {
            return new Residual(response.values()[row] - prediction, 0);
        }
        double error = Math.sqrt(errorVariance);
        double[] moments = new double[3];
        TruncatedNormal.moments(
                (response.lower()[row] - prediction) / error, (response.upper()[row] - prediction) / error, moments);
        return new Residual(error * moments[1], errorVariance * (moments[2] - moments[1] * moments[1]));
    }
}
