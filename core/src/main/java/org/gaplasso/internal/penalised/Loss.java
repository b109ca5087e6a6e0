package org.gaplasso.internal.penalised;

import java.util.Arrays;
import org.gaplasso.spi.LassoProblem;

/** A smooth convex function of a problem's coefficients and, after them, an intercept. Not thread-safe. */
public interface Loss {
    /**
     * A loss near one point. The gradient and the curvature have a slot for each column asked for, then for the intercept.
     *
     * @param descent minus the gradient
     * @param curvature empty unless it was asked for; zero in the intercept's row if that is not free
     */
    record Local(double value, double[] descent, double[][] curvature) {}

    Local at(double[] point, int[] columns, boolean curved);

    /** Hears of a solution, whose intercept a {@link Solution} cannot carry. */
    default void solved(double[] point) {}

    /** Returns the loss of a problem itself. */
    static Loss of(LassoProblem problem) {
        return (point, columns, curved) -> {
            double[] coefficients = Arrays.copyOf(point, problem.features());
            double[] all = problem.residualCorrelations(coefficients);
            double[] descent = new double[columns.length + 1];
            double[][] curvature = new double[curved ? descent.length : 0][descent.length];
            for (int k = 0; k < columns.length; k++) {
                descent[k] = all[columns[k]];
                for (int l = 0; curved && l <= k; l++) {
                    curvature[k][l] = problem.gram(columns[k], columns[l]);
                    curvature[l][k] = curvature[k][l];
                }
            }
            return new Local(problem.meanSquaredError(coefficients) / 2, descent, curvature);
        };
    }
}
