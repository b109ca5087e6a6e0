package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.Noise;

/** Gives each row the user's weight, divided by the row's error variance under {@code fit} and {@code noise}. */
public record Weighting(LinearFit fit, Noise noise) implements Serializable {
    /** The user's weights alone. */
    public static final Weighting NONE = new Weighting(new LinearFit(0, new double[0]), new Noise(1, 0));

    public boolean byReliability() {
        return noise.fillFactor() > 0;
    }

    /** Returns the square roots of the weights, in a fresh array. */
    public double[] roots(FilledBatch batch, WorkingUnits working) {
        double[] weights = batch.batch().weights();
        double[] added = byReliability() ? batch.fillVariances(fit, working) : new double[weights.length];
        double[] roots = new double[weights.length];
        Arrays.setAll(roots, i -> Math.sqrt(weights[i] * noise.base() / noise.variance(added[i])));
        return roots;
    }
}
