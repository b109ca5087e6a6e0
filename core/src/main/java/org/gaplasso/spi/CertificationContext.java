package org.gaplasso.spi;

import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;

/** What a {@link Certifier} works with. Returned arrays are fresh, with one entry for each feature. */
public interface CertificationContext extends FitContext {
    /** Returns the selector's choice, on the scale of {@link #problem()}. */
    Selection selection();

    /** Returns what each column was divided by: a coefficient of the problem is the user's times this. */
    double[] scales();

    /** Returns the fitted coefficients in the user's units. */
    double[] coefficients();

    /** Returns the estimated variance of the response's own noise, apart from what filling adds. */
    double noiseVariance();

    /**
     * Returns the values of {@link #data()} with their gaps filled.
     *
     * @throws UnsupportedOperationException on a cluster
     */
    Matrix filled();

    /**
     * Returns how often {@link Selector#reselect} picks each feature over {@code pairs} pairs of complementary
     * half-samples that keep groups whole. The fill and the row weights are those of the whole fit. The frequencies last
     * asked for are the ones in the result's evidence. They are NaN if there are too few rows to split.
     */
    double[] selectionFrequencies(int pairs);

    /**
     * Runs the whole pipeline, without certifiers, on other rows of the same features, and returns the coefficients in
     * the user's units. The other rows may be synthetic.
     */
    double[] rerun(Dataset rows, long seed);
}
