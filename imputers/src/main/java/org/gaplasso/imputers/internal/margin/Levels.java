package org.gaplasso.imputers.internal.margin;

import java.util.Arrays;
import java.util.Optional;

/**
 * The few values that a yes/no, ordered or count column takes, and how common each is. A Gaussian model that moves the
 * column from N(m, s²) to N(μ, σ²) says that the rest of the row has the likelihood N(x; μ, σ²)/N(x; m, s²). That
 * likelihood reweights the levels; for two of them this is the logistic curve of discriminant analysis.
 */
public final class Levels {
    static final int MOST = 12;

    private final double[] values;
    private final double[] counts;
    /** log(count / N(x; m, s²)), up to a constant. */
    private final double[] baselines;

    Levels(double[] values, double[] counts) {
        this.values = values;
        this.counts = counts;
        Expected overall = summary(counts, 1);
        baselines = new double[values.length];
        Arrays.setAll(
                baselines, k -> Math.log(counts[k]) + square(values[k] - overall.value()) / overall.variance() / 2);
    }

    /** Returns the levels of the observed cells, if there are at least two, and only a few. */
    static Optional<Levels> of(double[] observed) {
        double[] values = new double[MOST];
        double[] counts = new double[MOST];
        int distinct = 0;
        for (double cell : observed) {
            int level = 0;
            while (level < distinct && values[level] != cell) {
                level++;
            }
            if (level == MOST) {
                return Optional.empty();
            }
            distinct = Math.max(distinct, level + 1);
            values[level] = cell;
            counts[level]++;
        }
        return distinct < 2 || 2 * distinct > observed.length
                ? Optional.empty()
                : Optional.of(new Levels(Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct)));
    }

    double[] values() {
        return values;
    }

    double[] counts() {
        return counts;
    }

    /** Returns what is expected of a cell to which a Gaussian model gives this mean and variance. */
    public Expected expect(double mean, double variance) {
        double[] weights = new double[values.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < values.length; k++) {
            // The square of the mean is common to all levels, and could overflow.
            weights[k] = baselines[k] - (values[k] - values[0]) * ((values[k] + values[0]) / 2 - mean) / variance;
            largest = Math.max(largest, weights[k]);
        }
        for (int k = 0; k < values.length; k++) {
            weights[k] = weights[k] == largest ? 1 : Math.exp(weights[k] - largest);
        }
        return summary(weights, variance);
    }

    private Expected summary(double[] weights, double latentVariance) {
        double total = 0;
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            total += weights[k];
            sum += weights[k] * values[k];
        }
        double squares = 0;
        for (int k = 0; k < values.length; k++) {
            squares += weights[k] * square(values[k] - sum / total);
        }
        return new Expected(sum / total, squares / total, squares / total / latentVariance);
    }

    private static double square(double value) {
        return value * value;
    }
}
