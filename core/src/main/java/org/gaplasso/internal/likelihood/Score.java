package org.gaplasso.internal.likelihood;

/**
 * A table's log-likelihood at one point, for weights of mean 1. Vectors and matrices have a slot for each of the
 * {@code columns}, in working units, and a last one for the constant. The matrices are empty unless they were asked for.
 *
 * @param likelihood the point, with the baseline hazard that suits it
 * @param information minus the Hessian; far from the maximum it may not be positive
 * @param firmInformation the part of it that always is
 */
public record Score(
        Likelihood likelihood,
        int[] columns,
        double value,
        double[] gradient,
        double[][] information,
        double[][] firmInformation,
        Scatter scatter) {

    /** Returns the sum of the rows' informations about their predictors, under the user's own weights. */
    public double informationOfRows() {
        return scatter.informations;
    }

    /**
     * How far the rows lie from the fit, beside how far they should.
     *
     * @param ownInformations the informations, each times the share of the row's variance that is not due to its gaps
     */
    record Scatter(double squaredSlopes, double informations, double ownInformations) {
        /** The most that one step may shrink the dispersion. */
        private static final double LEAST_RATIO = 0.02;

        /** Returns by what to multiply the dispersion, after a fit that has used up this share of the rows' freedom. */
        double dispersionRatio(double spent) {
            double excess = squaredSlopes / (1 - spent) - informations;
            return ownInformations > 0 ? Math.max(LEAST_RATIO, 1 + excess / ownInformations) : 1 / LEAST_RATIO;
        }
    }
}
