package org.gaplasso.imputers.internal.margin;

/**
 * What is expected of a cell, on its column's own scale.
 *
 * @param slope how much the value rises, on average, with the latent variable
 */
public record Expected(double value, double variance, double slope) {}
