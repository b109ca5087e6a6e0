package org.gaplasso.spi;

import java.util.List;
import org.gaplasso.data.Dataset;

/**
 * What selectors and certifiers share. Features are numbered as in {@link #problem()}, from which constant and wholly
 * missing columns have been left out.
 */
public interface FitContext extends PluginContext {
    /** Returns the filled table as a problem: weighted, centred and scaled as configured. */
    LassoProblem problem();

    /**
     * Returns how many rows the problem is worth in an information criterion. That is the number of rows, unless the
     * imputer learned from only a sample of them, so that its errors do not average out.
     */
    double effectiveRows();

    /** Solves any problem with the configured solver. The user is told if it does not converge. */
    Solution solve(LassoProblem problem, double lambda);

    /** Runs {@link SparseSolver#path} with the configured solver. The user is told if it does not converge. */
    List<Solution> path(LassoProblem problem, double[] lambdas, int maxFeatures);

    /**
     * Returns the rows and features in use, with their gaps.
     *
     * @throws UnsupportedOperationException on a cluster
     */
    Dataset data();
}
