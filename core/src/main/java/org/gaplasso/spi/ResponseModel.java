package org.gaplasso.spi;

/**
 * What the responses of some rows say about their gaps. A response depends on its row x through wᵀx alone.
 *
 * <p>Let the observed cells give x the mean x̂ and the covariance C, and let g′ and g″ be the slope and the curvature
 * {@link #at} wᵀx̂ and wᵀCw. Given the response too, x has the mean x̂ + Cw·g′ and the covariance C + Cw·(Cw)ᵀ·g″.
 */
@Unsettled
public interface ResponseModel {
    /** Returns w in a fresh array, one entry for each column in the column's own units. */
    double[] coefficients();

    /** Returns the log-likelihood of a row's response if wᵀx is normal, and its derivatives by the mean. Thread-safe. */
    LogDensity at(int row, double mean, double variance);
}
