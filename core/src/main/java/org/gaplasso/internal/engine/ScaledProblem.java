package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/**
 * A Lasso problem made from some rows, and the way back from it. A coefficient of the problem times its entry of
 * {@code factors} is one of the working column, which was centred at its entry of {@code centres}. The last entries are
 * the response's.
 */
record ScaledProblem(
        LassoProblem problem, WorkingUnits working, double[] centres, double[] factors, double meanInformation) {
    /** A variance this small beside the mean square is what rounding leaves of a constant. */
    private static final double ROUNDING = 1e-13;

    /** Scales least squares: by the spreads of the weighted rows themselves. */
    static ScaledProblem of(Products products, FilledTable table) {
        return scaled(products, table, table.penalties(), (j, own) -> own, 1);
    }

    /**
     * Scales the approximation of a likelihood, whose weights are no user's and must not set the scale.
     *
     * @param variances of each working column, to standardise by
     * @param meanInformation the products' weight as a share of the user's weights
     */
    static ScaledProblem of(
            Products products,
            FilledTable table,
            double[] penalties,
            IntToDoubleFunction variances,
            double meanInformation) {
        return scaled(products, table, penalties, (j, own) -> variances.applyAsDouble(j), meanInformation);
    }

    private interface Variances {
        double of(int column, double inProducts);
    }

    private static ScaledProblem scaled(
            Products products, FilledTable table, double[] penalties, Variances variances, double meanInformation) {
        double weight = products.weight();
        Plan plan = table.run().plan();
        boolean standardizes = plan.general().get(Plan.STANDARDIZE);
        boolean centred = table.hasIntercept();
        int response = products.response();
        double[] centres = new double[response + 1];
        double[] factors = new double[response + 1];
        for (int j = 0; j <= response; j++) {
            double meanSquare = products.dot(j, j) / weight;
            double mean = products.dot(products.constant(), j) / weight;
            double variance = meanSquare - mean * mean;
            // Working columns have a variance near 1 over the whole table, so a tiny one is rounding too.
            boolean varies = variance > ROUNDING * (j < response ? Math.max(meanSquare, 1e-6) : meanSquare);
            centres[j] = centred ? mean : 0;
            if (j == response) {
                factors[j] = varies || !centred ? 1 : 0;
            } else if (varies) {
                factors[j] = standardizes
                        ? 1 / Math.sqrt(variances.of(j, variance))
                        : table.working().spreads()[j];
            }
        }
        double root = Math.sqrt(meanInformation);
        double lassoShare = plan.general().find(Plan.L1_RATIO).orElse(1.0);
        LassoProblem problem = products.problem(
                        centres,
                        Arrays.stream(factors).map(factor -> factor * root).toArray())
                .withPenaltyFactors(Arrays.stream(penalties)
                        .map(penalty -> penalty * lassoShare)
                        .toArray());
        return new ScaledProblem(problem, table.working(), centres, factors, meanInformation);
    }

    /** Returns what each of the user's columns was divided by. */
    double[] scales() {
        double[] scales = working.spreads().clone();
        for (int j = 0; j < scales.length; j++) {
            scales[j] /= factors[j] > 0 ? factors[j] : 1;
        }
        return scales;
    }

    LinearFit inWorkingUnits(double[] coefficients) {
        double[] converted = new double[coefficients.length];
        double intercept = centres[centres.length - 1];
        for (int j = 0; j < converted.length; j++) {
            if (coefficients[j] != 0 && factors[j] > 0) {
                converted[j] = coefficients[j] * factors[j];
                intercept -= converted[j] * centres[j];
            }
        }
        return new LinearFit(intercept, converted);
    }

    LinearFit inUserUnits(double[] coefficients) {
        return working.toUser(inWorkingUnits(coefficients));
    }

    /** Returns the problem's coefficients for a fit in working units. */
    double[] coefficientsOf(LinearFit fit) {
        double[] coefficients = new double[working.width()];
        Arrays.setAll(coefficients, j -> factors[j] > 0 ? fit.coefficients()[j] / factors[j] : 0);
        return coefficients;
    }

    /** Returns the mean squared residual of this problem's {@code coefficients} in other rows. */
    double meanSquaredError(double[] coefficients, Products rows) {
        LinearFit fit = inWorkingUnits(coefficients);
        double[] residual = new double[rows.vectors()];
        Kernels.addScaled(-1, fit.coefficients(), residual, rows.features());
        residual[rows.response()] = 1;
        residual[rows.constant()] = -fit.intercept();
        return rows.squaredLength(residual) / rows.weight();
    }
}
