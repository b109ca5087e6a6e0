package org.gaplasso.internal.families;

import java.util.random.RandomGenerator;
import org.gaplasso.spi.LogDensity;

/** The {@code gaussian} family: least squares. */
final class GaussianFamily extends PlainFamily {
    private static final long serialVersionUID = 1L;

    GaussianFamily() {
        super("gaussian", "A number with normal noise: least squares.", Outcome.NUMBER);
    }

    @Override
    public LogDensity logDensity(double response, double predictor, double dispersion) {
        double residual = response - predictor;
        return new LogDensity(-residual * residual / (2 * dispersion), residual / dispersion, -1 / dispersion);
    }

    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        return predictor + Math.sqrt(dispersion) * random.nextGaussian();
    }

    @Override
    public double mean(double predictor) {
        return predictor;
    }

    @Override
    public double link(double mean) {
        return mean;
    }

    @Override
    public double variance(double mean, double dispersion) {
        return dispersion;
    }

    @Override
    public boolean isNormal() {
        return true;
    }
}
