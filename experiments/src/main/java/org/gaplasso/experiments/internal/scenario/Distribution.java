package org.gaplasso.experiments.internal.scenario;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Shapes for a row z of correlated standard normal values. */
enum Distribution {
    GAUSSIAN,
    /** Multivariate t: z √((ν − 2) / χ²), with one χ² of ν degrees of freedom for the whole row. */
    HEAVY_TAILED,
    /** Log-normal: (exp z − √e) / √(e² − e). */
    SKEWED,
    /** The sign of z. */
    BINARY,
    /** Positive, with variance 1: exp z / √(e² − e). */
    LOG_NORMAL,
    /** 1 for the highest 30% of z, and otherwise 0. */
    YES_NO,
    /** Log-normal, yes/no and Gaussian columns in turn. */
    MIXED;

    private static final double LOG_NORMAL_MEAN = Math.sqrt(Math.E);
    private static final double LOG_NORMAL_SPREAD = Math.sqrt(Math.E * (Math.E - 1));
    private static final double SHARE_OF_YES = 0.3;
    private static final double LOWEST_YES = new NormalDistribution().inverseCumulativeProbability(1 - SHARE_OF_YES);

    /** Returns the distributions that columns take in turn. */
    List<Distribution> cycle() {
        return this == MIXED ? List.of(LOG_NORMAL, YES_NO, GAUSSIAN) : List.of(this);
    }

    boolean isContinuous() {
        return this != BINARY && this != YES_NO;
    }

    double mean() {
        return switch (this) {
            case LOG_NORMAL -> LOG_NORMAL_MEAN / LOG_NORMAL_SPREAD;
            case YES_NO -> SHARE_OF_YES;
            default -> 0;
        };
    }

    double spread() {
        return this == YES_NO ? Math.sqrt(SHARE_OF_YES * (1 - SHARE_OF_YES)) : 1;
    }

    /** Returns what to apply to each value of one row. */
    DoubleUnaryOperator shape(int degrees, RandomGenerator random) {
        if (this != HEAVY_TAILED) {
            return this::ofNormal;
        }
        double stretch = Math.sqrt((degrees - 2) / chiSquared(degrees, random));
        return normal -> stretch * normal;
    }

    double quantile(int degrees, double share) {
        return this == HEAVY_TAILED
                ? new TDistribution(degrees).inverseCumulativeProbability(share) * Math.sqrt(1 - 2.0 / degrees)
                : ofNormal(new NormalDistribution().inverseCumulativeProbability(share));
    }

    private double ofNormal(double normal) {
        return switch (this) {
            case SKEWED -> (StrictMath.exp(normal) - LOG_NORMAL_MEAN) / LOG_NORMAL_SPREAD;
            case LOG_NORMAL -> StrictMath.exp(normal) / LOG_NORMAL_SPREAD;
            case BINARY -> Math.signum(normal);
            case YES_NO -> normal > LOWEST_YES ? 1 : 0;
            default -> normal;
        };
    }

    private static double chiSquared(int degrees, RandomGenerator random) {
        return DoubleStream.generate(random::nextGaussian)
                .limit(degrees)
                .map(normal -> normal * normal)
                .sum();
    }
}
