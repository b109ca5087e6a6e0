package org.gaplasso.experiments.internal.scenario;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.spi.Options;

/** Ways to correlate standard normal features. Each takes time in proportion to the row, and no p × p matrix. */
enum Covariance {
    /** Σ(i,j) = ρ. */
    EQUICORRELATED,
    /** Σ(i,j) = ρ^|i−j|. */
    AR1,
    /** Σ(i,j) = ρ within a block of adjacent columns, and 0 between blocks. */
    BLOCK,
    /** Σ(i,j) = ρ uᵢ·uⱼ, where each column has its own random unit vector u of loadings. */
    FACTOR;

    /** Fills a row with correlated standard normal values. */
    interface Sampler {
        void draw(RandomGenerator random, double[] row);
    }

    Sampler sampler(Options settings, RandomGenerator structure) {
        double correlation = settings.get(Keys.CORRELATION);
        int columns = settings.get(Keys.COLUMNS);
        return switch (this) {
            case EQUICORRELATED -> blocks(columns, correlation);
            case AR1 -> autoregressive(correlation);
            case BLOCK -> blocks(settings.get(Keys.BLOCK_SIZE), correlation);
            case FACTOR -> factors(loadings(columns, settings.get(Keys.FACTORS), structure), correlation);
        };
    }

    private static Sampler blocks(int size, double correlation) {
        double shared = Math.sqrt(correlation);
        double own = Math.sqrt(1 - correlation);
        return (random, row) -> {
            for (int start = 0; start < row.length; start += size) {
                double common = shared * random.nextGaussian();
                for (int j = start; j < Math.min(start + size, row.length); j++) {
                    row[j] = common + own * random.nextGaussian();
                }
            }
        };
    }

    private static Sampler autoregressive(double correlation) {
        double own = Math.sqrt(1 - correlation * correlation);
        return (random, row) -> {
            row[0] = random.nextGaussian();
            for (int j = 1; j < row.length; j++) {
                row[j] = correlation * row[j - 1] + own * random.nextGaussian();
            }
        };
    }

    private static Sampler factors(double[][] loadings, double explained) {
        double shared = Math.sqrt(explained);
        double own = Math.sqrt(1 - explained);
        return (random, row) -> {
            double[] factors = normals(loadings[0].length, random);
            for (int j = 0; j < row.length; j++) {
                row[j] = shared * MathArrays.linearCombination(loadings[j], factors) + own * random.nextGaussian();
            }
        };
    }

    private static double[][] loadings(int columns, int factors, RandomGenerator random) {
        return Stream.generate(() -> normals(factors, random))
                .limit(columns)
                .map(direction -> MathArrays.scale(1 / MathArrays.safeNorm(direction), direction))
                .toArray(double[][]::new);
    }

    private static double[] normals(int count, RandomGenerator random) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}
