package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Families of seeded synthetic problems, each awkward in its own way. */
enum Shape {
    TALL,
    CORRELATED,
    WIDE,
    SINGLE,
    DUPLICATES,
    NEAR_DUPLICATES,
    TIES,
    INDICATORS,
    ZERO_COLUMNS,
    ZERO_RESPONSE,
    NOISELESS,
    WIDE_NOISELESS,
    SCALES;

    /** Returns a problem of this shape. The seed also decides on weights, penalty factors and the Gram form. */
    LassoProblem problem(long seed) {
        Random random = new Random(seed * 7919 + name().hashCode());
        double[][] columns = columns(random);
        double[] response = response(columns, random);
        if (this == SCALES) {
            for (double[] column : columns) {
                double scale = Math.pow(10, random.nextInt(19) - 9);
                Arrays.setAll(column, i -> column[i] * scale);
            }
        }
        LassoProblem problem = LassoProblem.ofColumns(columns, response);
        if (random.nextInt(3) == 0) {
            problem = problem.withRowWeights(
                    random.ints(response.length, 0, 8).asDoubleStream().toArray());
        }
        if (random.nextBoolean()) {
            problem = asGram(problem);
        }
        if (random.nextBoolean()) {
            problem = problem.withPenaltyFactors(
                    random.ints(columns.length, 0, 5).mapToDouble(k -> k / 2.0).toArray());
        }
        return problem;
    }

    private double[][] columns(Random random) {
        return switch (this) {
            case CORRELATED -> gaussian(60, 25, 0.99, random);
            case WIDE, WIDE_NOISELESS -> gaussian(20, 70, random.nextBoolean() ? 0.8 : 0, random);
            case SINGLE -> gaussian(10, 1, 0, random);
            case TIES -> discrete(8, 14, random);
            case INDICATORS -> indicators(40, 4, 4, random);
            case DUPLICATES, NEAR_DUPLICATES, ZERO_COLUMNS -> withAlteredHalf(gaussian(30, 16, 0.5, random), random);
            default -> gaussian(50, 12, 0.3, random);
        };
    }

    private double[][] withAlteredHalf(double[][] columns, Random random) {
        int half = columns.length / 2;
        double jitter = this == NEAR_DUPLICATES ? Math.pow(10, -2 - random.nextInt(2)) : 0;
        for (int j = 0; j < half; j++) {
            double[] original = columns[j];
            double factor = this == ZERO_COLUMNS ? 0 : random.nextBoolean() ? 1 : -1;
            Arrays.setAll(columns[half + j], i -> factor * original[i] + jitter * random.nextGaussian());
        }
        return columns;
    }

    private double[] response(double[][] columns, Random random) {
        double[] response = new double[columns[0].length];
        if (this == ZERO_RESPONSE) {
            return response;
        }
        for (int j = 0; j < Math.min(5, columns.length); j++) {
            double coefficient = this == TIES ? 1 : random.nextGaussian();
            Kernels.addScaled(coefficient, columns[j], response, response.length);
        }
        if (this != NOISELESS && this != WIDE_NOISELESS && this != TIES) {
            Arrays.setAll(response, i -> response[i] + 0.5 * random.nextGaussian());
        }
        return response;
    }

    static double[][] gaussian(int rows, int features, double correlation, Random random) {
        double[] shared = new double[rows];
        Arrays.setAll(shared, i -> Math.sqrt(correlation) * random.nextGaussian());
        double[][] columns = new double[features][rows];
        for (double[] column : columns) {
            Arrays.setAll(column, i -> shared[i] + Math.sqrt(1 - correlation) * random.nextGaussian());
        }
        return columns;
    }

    private static double[][] discrete(int rows, int features, Random random) {
        double[][] columns = new double[features][rows];
        for (double[] column : columns) {
            Arrays.setAll(column, i -> random.nextBoolean() ? 1 : -1);
        }
        return columns;
    }

    /** Returns a centred indicator for every level of each factor, so each factor's columns sum to zero. */
    private static double[][] indicators(int rows, int factors, int levels, Random random) {
        double[][] columns = new double[factors * levels][rows];
        for (int factor = 0; factor < factors; factor++) {
            for (int i = 0; i < rows; i++) {
                columns[factor * levels + random.nextInt(levels)][i] = 1;
            }
        }
        for (double[] column : columns) {
            double mean = Arrays.stream(column).sum() / rows;
            Arrays.setAll(column, i -> column[i] - mean);
        }
        return columns;
    }

    static LassoProblem asGram(LassoProblem problem) {
        double[][] columns = new double[problem.features()][];
        Arrays.setAll(columns, problem::column);
        double[][] gram = Kernels.gram(columns, Workers.of(1));
        for (double[] row : gram) {
            Arrays.setAll(row, j -> row[j] / problem.rows());
        }
        double[] correlations = new double[problem.features()];
        Arrays.setAll(correlations, problem::correlation);
        return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows());
    }
}
