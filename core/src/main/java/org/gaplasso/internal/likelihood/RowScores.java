package org.gaplasso.internal.likelihood;

/**
 * Each row's log-likelihood g(η, s) and its derivatives, where η is the predictor of the filled row and s its standard
 * deviation. No weight is applied. "Information" is minus a second derivative.
 *
 * @param predictors η in working units, without the exposure or the baseline hazard
 * @param informations by η twice
 * @param crossInformations by η and s
 * @param spreadInformations by s twice
 */
public record RowScores(
        double[] predictors,
        double[] spreads,
        double[] values,
        double[] slopes,
        double[] informations,
        double[] spreadSlopes,
        double[] crossInformations,
        double[] spreadInformations) {

    /** No row's slope is more than 20 times the root of its information, or a flat tail would ask for an endless step. */
    private static final double LARGEST_SQUARED_RESIDUAL = 400;

    RowScores(double[] predictors, double[] spreads, int integrated) {
        this(
                predictors,
                spreads,
                new double[spreads.length],
                new double[spreads.length],
                new double[spreads.length],
                new double[integrated],
                new double[integrated],
                new double[integrated]);
    }

    void take(int row, Marginal marginal) {
        values[row] = marginal.value;
        slopes[row] = marginal.slope;
        informations[row] = -marginal.curvature;
        if (spreads[row] != 0) {
            spreadSlopes[row] = marginal.spreadSlope;
            crossInformations[row] = -marginal.crossCurvature;
            spreadInformations[row] = -marginal.spreadCurvature;
        }
    }

    /** Returns the information to take steps by, which is positive wherever the slope is not zero. */
    public double firmInformation(int row) {
        return Math.max(informations[row], slopes[row] * slopes[row] / LARGEST_SQUARED_RESIDUAL);
    }

    /** Returns the change in the predictor that the row alone asks for. */
    public double workingResidual(int row) {
        double information = firmInformation(row);
        return information > 0 ? slopes[row] / information : 0;
    }
}
