package org.gaplasso.internal.likelihood;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** A standard normal variable that is known to lie between two limits. */
final class TruncatedNormal {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private TruncatedNormal() {}

    /** Writes the k-th moment into entry k of {@code moments}, and returns the logarithm of the interval's probability. */
    static double moments(double lower, double upper, double[] moments) {
        // The probability is taken on the side where it is a difference of small numbers.
        double logMass = lower > -upper ? logDifference(-lower, -upper) : logDifference(upper, lower);
        double atLower = edge(lower, logMass);
        double atUpper = edge(upper, logMass);
        moments[0] = 1;
        for (int k = 1; k < moments.length; k++) {
            moments[k] = (k > 1 ? (k - 1) * moments[k - 2] : 0) + atLower - atUpper;
            atLower = atLower == 0 ? 0 : atLower * lower;
            atUpper = atUpper == 0 ? 0 : atUpper * upper;
        }
        return logMass;
    }

    private static double edge(double limit, double logMass) {
        return Math.exp(-limit * limit / 2 - LOG_ROOT_TWO_PI - logMass);
    }

    private static double logDifference(double high, double low) {
        double whole = logBelow(high);
        return low == Double.NEGATIVE_INFINITY ? whole : whole + Math.log1p(-Math.exp(logBelow(low) - whole));
    }

    private static double logBelow(double z) {
        double x = -z / Math.sqrt(2);
        return x > 0 ? Math.log(Erfcx.value(x) / 2) - x * x : Math.log(Erfc.value(x) / 2);
    }
}
