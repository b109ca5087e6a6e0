package org.gaplasso.internal.likelihood;

import java.util.List;
import org.gaplasso.internal.likelihood.ResidualTally.Bin;
import org.gaplasso.internal.model.Noise;

/**
 * The error variance V = σ² + c·v of a row to which filling adds v, by maximum Gaussian likelihood of the residuals.
 *
 * <p>A fit of d parameters pulls each squared residual down by about the variance of a fitted value, P = d·V̄/n, so P is
 * added back; otherwise σ² would collapse onto the few most reliable rows, which the fit passes through. The factor c
 * is drawn towards 1, the imputer's own word, as if by a few dozen rows.
 *
 * @param fitted for the rows that were fitted, and so for their weights
 * @param forNewRows the same, plus the error of the coefficients
 * @param anyFilled whether filling adds anything to any row
 */
public record NoiseEstimate(Noise fitted, Noise forNewRows, boolean anyFilled) {
    private static final int STEPS = 200;
    private static final double PRIOR_ROWS = 30;
    /** Bounds the ratio of row weights where the response has no noise of its own. */
    private static final double LEAST_BASE_SHARE = 1e-3;

    public static NoiseEstimate of(List<Bin> bins, long rows, int parameters, boolean weighted) {
        double meanSquare = 0;
        double meanAdded = 0;
        for (Bin bin : bins) {
            meanSquare += bin.share() * bin.squaredResidual();
            meanAdded += bin.share() * bin.fillVariance();
        }
        double spent = Math.min(parameters, rows - 1.0) / rows;
        Noise noise = new Noise(meanSquare, 1);
        for (int step = 0; step < STEPS && meanSquare > 0; step++) {
            Noise next = improve(noise, bins, spent * typicalVariance(noise, bins, weighted), PRIOR_ROWS / rows);
            noise = new Noise(Math.max(next.base(), LEAST_BASE_SHARE * meanAdded), next.fillFactor());
        }
        double ofCoefficients = meanSquare > 0 ? typicalVariance(noise, bins, weighted) * spent / (1 - spent) : 0;
        return new NoiseEstimate(noise, new Noise(noise.base() + ofCoefficients, noise.fillFactor()), meanAdded > 0);
    }

    /** One minorise-maximise step, which keeps both terms positive. */
    private static Noise improve(Noise noise, List<Bin> bins, double pulledIn, double priorShare) {
        double baseSeen = 0;
        double baseDue = 0;
        double factorSeen = priorShare / (noise.fillFactor() * noise.fillFactor());
        double factorDue = priorShare / noise.fillFactor();
        for (Bin bin : bins) {
            double variance = noise.variance(bin.fillVariance());
            double due = bin.share() / variance;
            double seen = due * (bin.squaredResidual() + pulledIn) / variance;
            baseSeen += seen;
            baseDue += due;
            factorSeen += seen * bin.fillVariance();
            factorDue += due * bin.fillVariance();
        }
        return new Noise(
                noise.base() * Math.sqrt(baseSeen / baseDue), noise.fillFactor() * Math.sqrt(factorSeen / factorDue));
    }

    /** Returns V̄: the harmonic mean of the rows' variances under reliability weights, and otherwise their mean. */
    private static double typicalVariance(Noise noise, List<Bin> bins, boolean weighted) {
        double sum = 0;
        for (Bin bin : bins) {
            double variance = noise.variance(bin.fillVariance());
            sum += bin.share() * (weighted ? 1 / variance : variance);
        }
        return weighted ? 1 / sum : sum;
    }
}
