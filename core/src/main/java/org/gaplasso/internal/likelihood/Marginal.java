package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.internal.model.NormalQuadrature;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;

/**
 * A row's log-likelihood g = log ∫ p(y | η + s·z) φ(z) dz, and its derivatives by η and s. It is a workspace for one
 * thread: each call overwrites the fields.
 *
 * <p>All derivatives follow from the first four moments of z given y. A normal response has them in closed form, and
 * any other gets them by Gauss–Hermite quadrature around the mode, which stays accurate however sharp the density is.
 */
final class Marginal {
    /** Where s² times the row's information is below this, the gaps do not matter, and the moments would be rounding. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final int MOST_STEPS = 60;

    /** In standard deviations of z given y: near enough to the mode to centre the nodes there. */
    private static final double NEAR_MODE = 0.01;

    private final Family family;
    private final double dispersion;
    private final boolean normal;

    /** Entry k is the k-th moment of z given y, from 1 to 4. */
    private final double[] moments = new double[5];

    double value;
    double slope;
    double curvature;
    double spreadSlope;
    double crossCurvature;
    double spreadCurvature;

    /** The rule is made when a row first needs it, which spares a complete table the loading of its library. */
    private static final class Rule {
        static final int SIZE = 7;
        static final double[] NODES = NormalQuadrature.of(SIZE).nodes();

        /** For ∫ f(z) dz / √(2π), so with the normal density at the node divided out. */
        static final double[] WEIGHTS = IntStream.range(0, SIZE)
                .mapToDouble(k -> NormalQuadrature.of(SIZE).weights()[k] * Math.exp(NODES[k] * NODES[k] / 2))
                .toArray();
    }

    Marginal(Family family, double dispersion) {
        this.family = family;
        this.dispersion = dispersion;
        this.normal = family.isNormal();
    }

    /** Evaluates an observed response. */
    void at(double response, double predictor, double spread) {
        if (normal) {
            between(response, response, predictor, spread);
            return;
        }
        LogDensity plain = family.logDensity(response, predictor, dispersion);
        if (spread * spread * (plain.slope() * plain.slope() - plain.curvature()) > NEGLIGIBLE) {
            integrate(response, predictor, spread, plain);
            differentiate(spread);
        } else {
            set(plain.value(), plain.slope(), plain.curvature());
        }
    }

    /** Evaluates a normal response that lies between two limits, which are equal if it was observed. */
    void between(double lower, double upper, double predictor, double spread) {
        double total = Math.sqrt(dispersion + spread * spread);
        double from = (lower - predictor) / total;
        if (lower == upper) {
            value = -from * from / 2 - (spread == 0 ? 0 : Math.log(total * total / dispersion) / 2);
            moments[1] = from;
            moments[2] = from * from;
            moments[3] = moments[2] * from;
            moments[4] = moments[2] * moments[2];
        } else {
            value = TruncatedNormal.moments(from, (upper - predictor) / total, moments);
        }
        differentiate(total);
        if (lower == upper) {
            // The moments of a far outlier cancel to this only roughly.
            curvature = -1 / (total * total);
        }
        // The noise and the gaps were integrated as one, so the derivatives are by their joint deviation so far.
        double share = spread / total;
        spreadCurvature = spreadCurvature * share * share + spreadSlope * dispersion / (total * total * total);
        spreadSlope *= share;
        crossCurvature *= share;
    }

    /**
     * Returns the expected events of the row just evaluated, under a log-linear family. That is y − g′, and never less than
     * the information, which keeps it positive where the difference is lost to rounding.
     */
    double expectedMean(double events) {
        return Math.max(Math.max(events - slope, -curvature), Double.MIN_NORMAL);
    }

    void set(double logDensity, double first, double second) {
        value = logDensity;
        slope = first;
        curvature = second;
        spreadSlope = 0;
        crossCurvature = 0;
        spreadCurvature = 0;
    }

    private void integrate(double response, double predictor, double spread, LogDensity atZero) {
        LogDensity density = atZero;
        double mode = 0;
        double step = newtonStep(density, mode, spread);
        for (int tried = 0;
                tried < MOST_STEPS && step * step * precision(density, spread) > NEAR_MODE * NEAR_MODE;
                tried++) {
            double next = mode + step;
            LogDensity there = family.logDensity(response, predictor + spread * next, dispersion);
            if (there.value() - next * next / 2 >= density.value() - mode * mode / 2) {
                density = there;
                mode = next;
                step = newtonStep(density, mode, spread);
            } else {
                step /= 2;
            }
        }
        double width = 1 / Math.sqrt(precision(density, spread));
        double peak = density.value() - mode * mode / 2;
        Arrays.fill(moments, 0);
        for (int k = 0; k < Rule.SIZE; k++) {
            double z = mode + width * Rule.NODES[k];
            double log = family.logDensity(response, predictor + spread * z, dispersion)
                    .value();
            double term = Rule.WEIGHTS[k] * Math.exp(log - z * z / 2 - peak);
            for (int power = 0; power < moments.length; power++) {
                moments[power] += term;
                term *= z;
            }
        }
        value = peak + Math.log(moments[0] * width);
        for (int power = 1; power < moments.length; power++) {
            moments[power] /= moments[0];
        }
    }

    private static double precision(LogDensity density, double spread) {
        return 1 - spread * spread * density.curvature();
    }

    private static double newtonStep(LogDensity density, double z, double spread) {
        return (spread * density.slope() - z) / precision(density, spread);
    }

    private void differentiate(double spread) {
        double inverse = 1 / spread;
        double first = moments[1];
        double second = moments[2];
        slope = first * inverse;
        curvature = Math.min(0, second - first * first - 1) * inverse * inverse;
        spreadSlope = (second - 1) * inverse;
        crossCurvature = (moments[3] - first * second - 2 * first) * inverse * inverse;
        spreadCurvature = (moments[4] - second * second - 3 * second + 1) * inverse * inverse;
    }
}
