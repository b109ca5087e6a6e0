package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.internal.rows.WorkingUnits;

/**
 * The normal likelihood with each row's variance held where {@code anchor} and {@code noise} put it. It is its own
 * quadratic approximation, so one pass over the rows maximises it.
 *
 * @param anchor coefficients in the user's units
 */
public record LeastSquares(WorkingUnits working, double[] anchor, Noise noise) implements Weighting {
    /** Of the length of the standardised coefficients: a move that changes the weights too little to matter. */
    private static final double NEAR = 0.03;

    /** Returns the likelihood in which rows have the user's weights alone. */
    public static LeastSquares plain(WorkingUnits working) {
        return new LeastSquares(working, new double[0], new Noise(1, 0));
    }

    public boolean byReliability() {
        return noise.fillFactor() > 0;
    }

    /**
     * Returns the anchor for a new fit in the user's units: this one, if it has the same support and would give about the same
     * weights. The variances of the fills are the costly part of a round.
     */
    public double[] anchorFor(double[] coefficients) {
        double moved = 0;
        double size = 0;
        for (int j = 0; j < anchor.length; j++) {
            if ((anchor[j] == 0) != (coefficients[j] == 0)) {
                return coefficients;
            }
            moved += Math.pow((coefficients[j] - anchor[j]) * working.spreads()[j], 2);
            size += Math.pow(coefficients[j] * working.spreads()[j], 2);
        }
        return moved < NEAR * NEAR * size ? anchor : coefficients;
    }

    @Override
    public Weighted weigh(FilledBatch batch) {
        double[] weights = batch.batch().weights();
        double[] added = byReliability() ? batch.fillVariances(anchor, working) : new double[weights.length];
        double[] roots = new double[weights.length];
        Arrays.setAll(roots, i -> Math.sqrt(weights[i] * noise.base() / noise.variance(added[i])));
        return new Weighted(roots, working.response(batch.batch()));
    }
}
