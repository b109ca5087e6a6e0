package org.gaplasso.imputers.internal.gaussian;

import java.util.Random;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.spi.ImputerState;

/** A normal distribution of rows in standard units. Immutable. */
sealed interface Gaussian permits FactorModel, FullModel {
    double[] mean();

    /** Returns a fresh workspace, for one thread. */
    Conditional conditional();

    ImputerState addTo(ImputerState state);

    /** The distribution of a row's missing cells given its observed ones. Rows are deviations from the mean. */
    interface Conditional {
        /** Prepares for rows that lack these columns. */
        void lacking(int[] missing);

        /** Replaces the zeros in the gaps by their conditional means. */
        void complete(double[] deviations);

        /**
         * Returns wᵀCw for the conditional covariance C of the gaps, and writes Cw to the gaps of {@code out}. Both
         * arrays have an entry for every column.
         */
        double covariances(double[] weights, double[] out);

        /** Returns the squared Mahalanobis length of a row's observed cells. It also completes the row. */
        double squaredDistance(double[] deviations);

        /** Writes the conditional variance of each gap that is wanted. */
        void variances(boolean[] wanted, double[] out);

        /** Takes a Gibbs step: draws some cells that are not gaps anew, each within its limits. It overwrites the gaps. */
        void redraw(double[] deviations, int[] cells, Interval[] limits, Random random);

        /** Writes the variance of each of some observed cells, given all the other observed cells. */
        void leftOutVariances(int[] observed, double[] out);

        /** Completes a row, and overwrites each of those cells with its error when it is predicted from the others. */
        void leaveOneOut(int[] observed, double[] deviations, double[] variances);
    }
}
