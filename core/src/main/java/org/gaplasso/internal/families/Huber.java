package org.gaplasso.internal.families;

import java.util.random.RandomGenerator;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;

/** Noise that is normal within {@code threshold} deviations, and has exponential tails beyond. */
record Huber(double threshold) implements Family {
    @Override
    public Outcome outcome() {
        return Outcome.NUMBER;
    }

    @Override
    public LogDensity logDensity(double response, double predictor, double dispersion) {
        double residual = response - predictor;
        double limit = threshold * Math.sqrt(dispersion);
        double clipped = Math.max(-limit, Math.min(limit, residual));
        return new LogDensity(
                -clipped * (residual - clipped / 2) / dispersion,
                clipped / dispersion,
                Math.abs(residual) <= limit ? -1 / dispersion : 0);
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

    /** Draws by rejection from the Laplace density that the tails follow, which lies above the centre. */
    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        while (true) {
            double size = -Math.log(1 - random.nextDouble()) / threshold;
            double inside = Math.max(0, threshold - size);
            if (random.nextDouble() < Math.exp(-inside * inside / 2)) {
                return predictor + Math.sqrt(dispersion) * (random.nextBoolean() ? size : -size);
            }
        }
    }
}
