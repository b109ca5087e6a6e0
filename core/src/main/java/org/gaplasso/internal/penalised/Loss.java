package org.gaplasso.internal.penalised;

import java.util.List;
import org.gaplasso.spi.LassoProblem;

/**
 * A smooth convex function of a point: a problem's coefficients and, after them, an intercept. An intercept that is not free
 * has no descent and no curvature. Not thread-safe.
 */
public interface Loss {
    /**
     * A loss near one point.
     *
     * @param descent minus the gradient, laid out as a point is; it may be zero where it was not asked for
     */
    record Local(double value, double[] descent, Curvature curvature) {}

    /** The second derivatives at one point, which are worked out as they are asked for. */
    interface Curvature {
        /** Returns those of each feature and the intercept with each of the {@code newest} last features and the intercept. */
        double[][] among(int[] features, int newest);
    }

    /** Returns the loss, with the descent of the intercept and some features. */
    Local at(double[] point, int[] features);

    /** Returns, for each feature, its descent at each point. */
    double[][] descents(List<double[]> points);

    /** Returns whether the curvature is the same everywhere, so that the last digits of a solution cost little. */
    default boolean isQuadratic() {
        return false;
    }

    /** Hears of a solution, whose intercept a {@link org.gaplasso.spi.Solution} cannot carry. */
    default void solved(double[] point) {}

    /** Returns the loss of a problem itself. */
    static Loss of(LassoProblem problem) {
        return new QuadraticLoss(problem);
    }
}
