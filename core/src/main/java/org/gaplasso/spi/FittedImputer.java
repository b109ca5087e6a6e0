package org.gaplasso.spi;

import java.util.Optional;
import org.gaplasso.data.Matrix;

/** Fills any rows, old or new, each independently of the others. Immutable, and called from several threads at once. */
public interface FittedImputer {
    /** Returns {@code rows} with a finite number in each missing cell and every observed cell unchanged. */
    Matrix fill(Matrix rows);

    /**
     * Returns, for each row k, the variance wᵀC<sub>k</sub>w that filling adds to its prediction, where w is {@code
     * coefficients}, one for each column in the columns' own units, and C<sub>k</sub> is the covariance of the errors
     * in that row's filled cells. It is zero for a complete row. Reliability weighting needs it. An imputer answers
     * either always or never, also for a matrix without rows.
     *
     * @param rows rows that have not been filled
     */
    default Optional<double[]> variance(Matrix rows, double[] coefficients) {
        return Optional.empty();
    }

    /**
     * Returns, in row k, the vector C<sub>k</sub>w of {@link #variance}: the covariance of each cell's error with that of
     * the row's prediction. It is zero at observed cells. Likelihoods other than least squares use it to integrate the
     * gaps out; without it, they take the errors of a row's cells to be uncorrelated. An imputer answers either always or
     * never, and then gives variances too.
     *
     * @param rows rows that have not been filled
     */
    @Unsettled
    default Optional<Matrix> covariances(Matrix rows, double[] coefficients) {
        return Optional.empty();
    }

    /**
     * Returns this imputer after it has learned from the responses of {@code rows}, which are some or all of those that it
     * was fitted on; empty if it has no use for them. That removes the bias that arises when gaps depend on the response.
     * The new imputer still fills from the features alone.
     */
    @Unsettled
    default Optional<FittedImputer> learnFromResponse(Matrix rows, ResponseModel response, PluginContext context) {
        return Optional.empty();
    }

    /**
     * Returns one number for each column, if {@link #fill} puts that number in every gap of the column. A fit then
     * uses these in place of {@code fill}, and cross-validation can take one pass over the rows for all folds.
     */
    default Optional<double[]> constants() {
        return Optional.empty();
    }

    /** Returns all that {@link Imputer#restore} needs to fill rows in exactly the same way. */
    ImputerState save();
}
