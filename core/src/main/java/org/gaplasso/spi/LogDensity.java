package org.gaplasso.spi;

/**
 * The logarithm of a density at one linear predictor.
 *
 * @param value the logarithm; terms that the predictor does not change may be left out
 * @param slope its first derivative by the predictor
 * @param curvature its second derivative, which is never positive
 */
public record LogDensity(double value, double slope, double curvature) {}
