package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.margin.Expected;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.imputers.internal.margin.Margin;
import org.jspecify.annotations.Nullable;

/**
 * The gaps of one row at a time, on their columns' own scales. Each is its expected value, plus a slope times the error
 * of its latent variable, plus a remainder that is taken to be uncorrelated with all else. So their covariance is SCS +
 * R, for the latent covariance C and diagonal S and R. A workspace for one thread.
 */
final class RowGaps {
    /** In standard units. Keeps a cell that its row determines from dividing by zero. */
    private static final double LEAST_VARIANCE = 1e-12;

    private final Units units;
    private final double[] mean;
    private final Gaussian.Conditional conditional;
    private final boolean[] curved;
    private final double[] latentVariances;
    private final double[] values;
    private final double[] slopes;
    private final double[] remainders;
    private final double[] weights;
    private int[] missing = new int[0];
    private @Nullable Propagation propagation;

    /** Only the {@code wanted} columns are given their margins; the others are taken to be straight. */
    RowGaps(Units units, double[] mean, Gaussian.Conditional conditional, int[] wanted) {
        this.units = units;
        this.mean = mean;
        this.conditional = conditional;
        curved = new boolean[mean.length];
        for (int j : wanted) {
            curved[j] = units.margins().get(j).isCurved() && units.spreads()[j] > 0;
        }
        latentVariances = new double[mean.length];
        values = new double[mean.length];
        slopes = units.spreads().clone();
        remainders = new double[mean.length];
        weights = new double[mean.length];
    }

    /** Prepares for rows that lack these columns, as the conditional must have been. */
    void lacking(int[] columns) {
        missing = columns;
        conditional.variances(curved, latentVariances);
    }

    /** Returns whether the covariance of these gaps depends on the row's cells, even without limits. */
    boolean anyCurved() {
        for (int j : missing) {
            if (curved[j]) {
                return true;
            }
        }
        return false;
    }

    /** Takes a row without limits, whose deviations have been completed. */
    void take(double[] deviations) {
        propagation = null;
        for (int j : missing) {
            takeGap(j, deviations[j], latentVariances[j]);
        }
    }

    /** Takes a row of a table, with its limits. It moves the completed deviations to agree with them. */
    void take(double[] deviations, Matrix table, int row) {
        int[] censored = table.hasLimits()
                ? IntStream.of(missing)
                        .filter(j -> table.isCensored(row, j) && units.spreads()[j] > 0)
                        .toArray()
                : new int[0];
        if (censored.length == 0) {
            take(deviations);
            return;
        }
        double[] before = deviations.clone();
        Interval[] limits = new Interval[censored.length];
        Arrays.setAll(limits, a -> {
            int j = censored[a];
            return units.standardize(j, Interval.of(table, row, j)).standardized(mean[j] + before[j], 1);
        });
        Propagation given = new Propagation(conditional, mean.length, censored, limits);
        given.shift(deviations);
        propagation = given;
        int cell = 0;
        for (int j : missing) {
            if (cell < censored.length && censored[cell] == j) {
                Propagation.Cavity cavity = given.cavity(cell);
                keep(
                        j,
                        expect(j, before[j] + cavity.shift(), cavity.variance(), Interval.of(table, row, j)),
                        given.variance(cell++));
            } else {
                takeGap(j, deviations[j], curved[j] ? latentVariances[j] - given.explained(j) : 0);
            }
        }
    }

    private void takeGap(int column, double deviation, double variance) {
        if (curved[column]) {
            keep(column, expect(column, deviation, variance, Interval.ANYWHERE), variance);
        } else {
            values[column] = units.margins().get(column).range().clamp(latent(column, deviation));
            slopes[column] = units.spreads()[column];
            remainders[column] = 0;
        }
    }

    private double latent(int column, double deviation) {
        return units.means()[column] + units.spreads()[column] * (mean[column] + deviation);
    }

    private Expected expect(int column, double deviation, double variance, Interval limits) {
        Margin margin = units.margins().get(column);
        double spread = units.spreads()[column];
        return margin.expect(latent(column, deviation), spread * spread * Math.max(LEAST_VARIANCE, variance), limits);
    }

    private void keep(int column, Expected expected, double latentVariance) {
        double variance = Math.max(LEAST_VARIANCE, latentVariance);
        double slope = Math.min(expected.slope() * units.spreads()[column], Math.sqrt(expected.variance() / variance));
        values[column] = expected.value();
        slopes[column] = slope;
        remainders[column] = Math.max(0, expected.variance() - slope * slope * variance);
    }

    /** Returns the expected value of a gap. */
    double value(int column) {
        return values[column];
    }

    /** Returns Sw, the weights of the latent variables, in an array that the next call overwrites. Only gaps count. */
    double[] latentWeights(double[] coefficients) {
        for (int j : missing) {
            weights[j] = coefficients[j] * slopes[j];
        }
        return weights;
    }

    /** Returns the variance of wᵀx, and writes its covariance with each gap to the gaps of {@code out}. */
    double covariances(double[] coefficients, double[] out) {
        conditional.covariances(latentWeights(coefficients), out);
        if (propagation != null) {
            propagation.reduce(out);
        }
        double variance = 0;
        for (int j : missing) {
            out[j] = slopes[j] * out[j] + remainders[j] * coefficients[j];
            variance += coefficients[j] * out[j];
        }
        return Math.max(0, variance);
    }
}
