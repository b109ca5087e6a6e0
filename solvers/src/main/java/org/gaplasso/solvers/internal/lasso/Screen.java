package org.gaplasso.solvers.internal.lasso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/**
 * Proves |g<sub>j</sub>| < λf<sub>j</sub> for most features without reading their columns.
 *
 * <p>Along a path the residuals stay close to the span of earlier ones. For an orthonormal basis Q of that span, XᵀQ is
 * kept. Writing r = Qa + e gives x<sub>j</sub>ᵀr = (x<sub>j</sub>ᵀQ)a + x<sub>j</sub>ᵀe, and the last term is at most
 * ‖e‖ times the length of x<sub>j</sub> outside the span. When that clears too few features, e joins the basis. All
 * products here are divided by n.
 */
final class Screen {
    private static final int MAX_BASIS = 24;

    /** With more than one suspect in so many features, a pass over all columns is the better buy. */
    private static final int FEATURES_PER_SUSPECT = 8;

    /** Lengths are overstated by this share of the whole, which covers every rounding error. */
    private static final double MARGIN = 1e-5;

    private final LassoProblem problem;
    private final Workers workers;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private final double[] squaredOutside;
    private final double[] outside;
    private final int[] suspects;

    Screen(LassoProblem problem, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        this.squaredOutside = new double[problem.features()];
        this.outside = new double[problem.features()];
        this.suspects = new int[problem.features()];
        clear();
    }

    /**
     * Fills {@code estimates} with an estimate of g, and returns the features whose |g| may reach λf.
     *
     * @param expected how many are known to reach it
     */
    int[] suspects(double[] residuals, double lambda, int expected, double[] estimates) {
        double margin = MARGIN * length(residuals);
        double[] remainder = project(residuals, estimates);
        int count = collect(estimates, length(remainder) + margin, lambda);
        if (count - expected > problem.features() / FEATURES_PER_SUSPECT && length(remainder) > margin) {
            if (basis.size() == MAX_BASIS) {
                clear();
                remainder = project(residuals, estimates);
            }
            extend(remainder, estimates);
            count = collect(estimates, margin, lambda);
        }
        return Arrays.copyOf(suspects, count);
    }

    /** Returns e, and sets {@code estimates} to (XᵀQ)a. */
    private double[] project(double[] residuals, double[] estimates) {
        double[] remainder = residuals.clone();
        double[] weights = new double[basis.size()];
        // The second round removes what rounding left of the first, so the basis stays orthogonal.
        for (int round = 0; round < 2; round++) {
            for (int k = 0; k < weights.length; k++) {
                double weight = Kernels.dot(basis.get(k), remainder, remainder.length) / remainder.length;
                Kernels.addScaled(-weight, basis.get(k), remainder, remainder.length);
                weights[k] += weight;
            }
        }
        Arrays.fill(estimates, 0);
        for (int k = 0; k < weights.length; k++) {
            Kernels.addScaled(weights[k], products.get(k), estimates, estimates.length);
        }
        return remainder;
    }

    private int collect(double[] estimates, double radius, double lambda) {
        int count = 0;
        for (int j = 0; j < estimates.length; j++) {
            if (Math.abs(estimates[j]) + radius * outside[j] >= lambda * problem.penaltyFactor(j)) {
                suspects[count++] = j;
            }
        }
        return count;
    }

    private void extend(double[] remainder, double[] estimates) {
        double length = length(remainder);
        double[] unit = new double[remainder.length];
        Kernels.addScaled(1 / length, remainder, unit, unit.length);
        double[] product = ColumnPass.products(problem, unit, workers);
        basis.add(unit);
        products.add(product);
        Kernels.addScaled(length, product, estimates, estimates.length);
        for (int j = 0; j < product.length; j++) {
            squaredOutside[j] -= product[j] * product[j];
            outside[j] = Math.sqrt(squaredOutside[j]);
        }
    }

    private void clear() {
        basis.clear();
        products.clear();
        for (int j = 0; j < outside.length; j++) {
            squaredOutside[j] = (1 + MARGIN * MARGIN) * problem.gram(j, j);
            outside[j] = Math.sqrt(squaredOutside[j]);
        }
    }

    private static double length(double[] vector) {
        return Math.sqrt(Kernels.dot(vector, vector, vector.length) / vector.length);
    }
}
