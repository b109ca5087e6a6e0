package org.gaplasso.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.gaplasso.data.Dataset;

/**
 * What selectors and certifiers share. Features are numbered as in {@link #problem()}, from which constant and wholly
 * missing columns have been left out.
 */
public interface FitContext extends PluginContext {
    /**
     * Returns the filled table as a problem: weighted, centred and scaled as configured. Under a {@link Family} other than
     * least squares it is the likelihood's quadratic approximation at the last round's fit, and the selector is asked again
     * until its choice settles. A least-squares refit that it reports becomes the family's own refit.
     */
    LassoProblem problem();

    /**
     * Returns the variance of the errors if {@link #problem()} approximates a likelihood, in which case its mean squared
     * residual is no estimate of that; empty for least squares.
     */
    @Unsettled
    default OptionalDouble errorVariance() {
        return OptionalDouble.empty();
    }

    /**
     * Returns how many rows the problem is worth in an information criterion. That is the number of rows, unless the
     * imputer learned from only a sample of them, so that its errors do not average out, or the rows are {@link
     * Imputer#copies stacked copies}.
     */
    double effectiveRows();

    /**
     * Solves any problem with the configured solver, as an elastic net if that is configured. The user is told if it does
     * not converge. Given {@link #problem()} itself or a fold's, it minimises the penalised likelihood that they stand for.
     */
    Solution solve(LassoProblem problem, double lambda);

    /** Solves at each λ as {@link #solve} does, and stops as {@link SparseSolver#path} does. */
    List<Solution> path(LassoProblem problem, double[] lambdas, int maxFeatures);

    /** Returns the {@link #path} of the problem as it stands, even where it approximates a likelihood. That is far cheaper. */
    @Unsettled
    default List<Solution> quadraticPath(LassoProblem problem, double[] lambdas, int maxFeatures) {
        return path(problem, lambdas, maxFeatures);
    }

    /**
     * Returns the rows and features in use, with their gaps.
     *
     * @throws UnsupportedOperationException on a cluster
     */
    Dataset data();

    /** Returns whether the model has an intercept, so that the problem is centred. */
    @Unsettled
    default boolean hasIntercept() {
        return true;
    }
}
