package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.numeric.Kernels;

/**
 * Conditions a row's gaps on the limits of its censored cells, by expectation propagation. Each limit in turn is
 * replaced by the normal likelihood exp(νx − τx²/2) that gives its cell the same mean and variance as the limit would.
 * All that is reckoned from the means that the gaps have without the limits.
 */
final class Propagation {
    private static final int SWEEPS = 3;

    private final int[] censored;
    /** For each censored cell, its covariance with every gap before the limits are known. */
    private final double[][] prior;
    /** Among the censored cells, given the limits. */
    private final double[][] covariance;

    private final double[] shifts;
    private final double[] precisions;
    private final double[] pulls;

    /** A censored cell's distribution given everything but its own limits. */
    record Cavity(double shift, double variance) {}

    /** Takes the columns of the censored cells, and their limits as distances from the cells' conditional means. */
    Propagation(Gaussian.Conditional conditional, int width, int[] censored, Interval[] limits) {
        this.censored = censored;
        int count = censored.length;
        prior = new double[count][width];
        covariance = new double[count][];
        shifts = new double[count];
        precisions = new double[count];
        pulls = new double[count];
        double[] unit = new double[width];
        for (int a = 0; a < count; a++) {
            unit[censored[a]] = 1;
            conditional.covariances(unit, prior[a]);
            unit[censored[a]] = 0;
            covariance[a] = atCensored(prior[a]);
        }
        for (int step = 0; step < SWEEPS * count; step++) {
            match(step % count, limits[step % count]);
        }
    }

    private double[] atCensored(double[] values) {
        double[] chosen = new double[censored.length];
        for (int a = 0; a < chosen.length; a++) {
            chosen[a] = values[censored[a]];
        }
        return chosen;
    }

    Cavity cavity(int cell) {
        double own = 1 / covariance[cell][cell];
        double variance = 1 / Math.max(own - precisions[cell], 1 / prior[cell][censored[cell]]);
        return new Cavity((shifts[cell] * own - pulls[cell]) * variance, variance);
    }

    private void match(int cell, Interval limits) {
        Cavity cavity = cavity(cell);
        Interval.Truncated wanted = limits.truncate(cavity.shift, Math.sqrt(cavity.variance));
        precisions[cell] = 1 / wanted.variance() - 1 / cavity.variance;
        pulls[cell] = wanted.mean() / wanted.variance() - cavity.shift / cavity.variance;
        double[] shared = covariance[cell].clone();
        double variance = shared[cell];
        Kernels.addScaled((wanted.mean() - shifts[cell]) / variance, shared, shifts, shared.length);
        double change = (wanted.variance() - variance) / (variance * variance);
        for (int a = 0; a < shared.length; a++) {
            Kernels.addScaled(change * shared[a], shared, covariance[a], shared.length);
        }
    }

    /** Moves the completed deviations of all gaps to their means given the limits. */
    void shift(double[] deviations) {
        for (int a = 0; a < censored.length; a++) {
            Kernels.addScaled(pulls[a] - precisions[a] * shifts[a], prior[a], deviations, deviations.length);
        }
    }

    /** Returns the variance of a censored cell, by its place among them. */
    double variance(int cell) {
        return covariance[cell][cell];
    }

    /** Returns how much of the variance of another gap the limits explain. */
    double explained(int column) {
        double[] shared = new double[censored.length];
        for (int a = 0; a < shared.length; a++) {
            shared[a] = prior[a][column];
        }
        return Kernels.dot(shared, discounts(shared), shared.length);
    }

    /** Turns Cw without the limits into Cw given them. */
    void reduce(double[] covariances) {
        double[] discounts = discounts(atCensored(covariances));
        for (int a = 0; a < censored.length; a++) {
            Kernels.addScaled(-discounts[a], prior[a], covariances, covariances.length);
        }
    }

    /** Returns (T − TΣT)v for T = diag τ and the censored cells' covariance Σ, as Woodbury's identity asks. */
    private double[] discounts(double[] vector) {
        double[] scaled = new double[vector.length];
        for (int a = 0; a < scaled.length; a++) {
            scaled[a] = precisions[a] * vector[a];
        }
        double[] discounts = new double[vector.length];
        for (int a = 0; a < scaled.length; a++) {
            discounts[a] = scaled[a] - precisions[a] * Kernels.dot(covariance[a], scaled, scaled.length);
        }
        return discounts;
    }
}
