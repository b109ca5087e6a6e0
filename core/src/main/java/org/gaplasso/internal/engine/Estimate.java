package org.gaplasso.internal.engine;

import java.util.OptionalDouble;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.Weighting;

/** Coefficients with all else that their likelihood needs. Each round selects on the problem that the last estimate poses. */
sealed interface Estimate permits LeastSquaresEstimate, FamilyEstimate {
    FilledTable table();

    /** Returns the likelihood at this estimate. */
    Likelihood likelihood();

    /** Returns how the rows enter the problem that this estimate poses. */
    Weighting weighting();

    /** Returns the problem of all rows. */
    ScaledProblem pose();

    /** Returns the problem of some rows, given their products under {@link #weighting}. */
    ScaledProblem pose(Products some);

    /** Returns what {@link FitContext#errorVariance} does for those problems. */
    OptionalDouble errorVariance();

    /** Returns the way from a predictor to a response. */
    ResponseScale scale();

    /** Returns the share of the variance or the deviance that is explained in the rows fitted. */
    double explained();

    /** Returns the coefficients in the user's units. */
    default LinearFit linear() {
        return table().working().toUser(likelihood().fit());
    }
}
