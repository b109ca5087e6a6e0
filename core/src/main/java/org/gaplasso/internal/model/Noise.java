package org.gaplasso.internal.model;

import java.io.Serializable;

/**
 * The variance of a row's error: {@code base + fillFactor · v}, where v is what filling adds according to the imputer.
 * The factor is near 1 when the imputer's variances are right, and makes up for it when they are not.
 */
public record Noise(double base, double fillFactor) implements Serializable {
    public double variance(double fillVariance) {
        return base + fillFactor * fillVariance;
    }
}
