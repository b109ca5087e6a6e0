package org.gaplasso.experiments.internal.scenario;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Shapes for a row z of correlated standard normal values. Each keeps mean 0 and variance 1. */
enum Distribution {
    GAUSSIAN,
    /** Multivariate t: z √((ν − 2) / χ²), with one χ² of ν degrees of freedom for the whole row. */
    HEAVY_TAILED,
    /** Log-normal: (exp z − √e) / √(e² − e). */
    SKEWED,
    /** The sign of z. */
    BINARY;

    private static final double LOG_NORMAL_MEAN = Math.sqrt(Math.E);
    private static final double LOG_NORMAL_SPREAD = Math.sqrt(Math.E * (Math.E - 1));

    /** Returns what to apply to each value of one row. */
    DoubleUnaryOperator shape(int degrees, RandomGenerator random) {
        return switch (this) {
            case GAUSSIAN -> normal -> normal;
            case HEAVY_TAILED -> {
                double stretch = Math.sqrt((degrees - 2) / chiSquared(degrees, random));
                yield normal -> stretch * normal;
            }
            case SKEWED -> Distribution::logNormal;
            case BINARY -> Math::signum;
        };
    }

    double quantile(int degrees, double share) {
        double normal = new NormalDistribution().inverseCumulativeProbability(share);
        return switch (this) {
            case GAUSSIAN -> normal;
            case HEAVY_TAILED ->
                new TDistribution(degrees).inverseCumulativeProbability(share) * Math.sqrt(1 - 2.0 / degrees);
            case SKEWED -> logNormal(normal);
            case BINARY -> Math.signum(normal);
        };
    }

    private static double logNormal(double normal) {
        return (StrictMath.exp(normal) - LOG_NORMAL_MEAN) / LOG_NORMAL_SPREAD;
    }

    private static double chiSquared(int degrees, RandomGenerator random) {
        return DoubleStream.generate(random::nextGaussian)
                .limit(degrees)
                .map(normal -> normal * normal)
                .sum();
    }
}
