package org.gaplasso.internal.evidence;

import java.util.function.BiFunction;

/**
 * How a problem was made from the working columns: its column j is (z − centres[j])·factors[j].
 *
 * @param rows how many there really are
 * @param unitSums takes the sums for some terms, with the residuals of some coefficients of the problem
 */
public record Scaling(double[] centres, double[] factors, long rows, BiFunction<int[], double[], UnitSums> unitSums) {}
