package org.gaplasso.internal.engine;

import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.spi.LassoProblem;

/**
 * A Lasso problem made from some rows, and the way back from it. Column j of the problem is (z − centres[j])·factors[j]
 * for the working column z; the last entries are the response's.
 */
record ScaledProblem(LassoProblem problem, WorkingUnits working, double[] centres, double[] factors) {
    /** A variance this small beside the mean square is what rounding leaves of a constant. */
    private static final double ROUNDING = 1e-13;

    static ScaledProblem of(Products products, WorkingUnits working, Plan plan, double[] penalties) {
        int p = working.width();
        boolean intercept = plan.general().get(Plan.INTERCEPT);
        boolean standardize = plan.general().get(Plan.STANDARDIZE);
        double weight = products.dot(p + 1, p + 1);
        double[] centres = new double[p + 1];
        double[] factors = new double[p + 1];
        for (int j = 0; j <= p; j++) {
            double mean = products.dot(p + 1, j) / weight;
            double meanSquare = products.dot(j, j) / weight;
            double variance = meanSquare - mean * mean;
            // Working columns have a variance near 1 over the whole table, so a tiny one is rounding too.
            boolean varies = variance > ROUNDING * (j < p ? Math.max(meanSquare, 1e-6) : meanSquare);
            centres[j] = intercept ? mean : 0;
            if (j == p) {
                factors[j] = varies || !intercept ? 1 : 0;
            } else if (varies) {
                factors[j] = standardize ? 1 / Math.sqrt(variance) : working.spreads()[j];
            }
        }
        return new ScaledProblem(
                products.problem(centres, factors).withPenaltyFactors(penalties), working, centres, factors);
    }

    /** Returns what each of the user's columns was divided by. */
    double[] scales() {
        double[] scales = working.spreads().clone();
        for (int j = 0; j < scales.length; j++) {
            scales[j] /= factors[j] > 0 ? factors[j] : 1;
        }
        return scales;
    }

    LinearFit inUserUnits(double[] coefficients) {
        int p = working.width();
        double[] converted = new double[p];
        double intercept = working.responseOrigin() + centres[p];
        for (int j = 0; j < p; j++) {
            if (coefficients[j] != 0 && factors[j] > 0) {
                converted[j] = coefficients[j] * factors[j] / working.spreads()[j];
                intercept -= converted[j] * (working.origins()[j] + centres[j] * working.spreads()[j]);
            }
        }
        return new LinearFit(intercept, converted);
    }

    /** Returns the residual of this problem's {@code coefficients} as a combination of the vectors of {@link Products}. */
    double[] residual(double[] coefficients) {
        int p = working.width();
        double[] residual = new double[p + 2];
        residual[p] = 1;
        residual[p + 1] = -centres[p];
        for (int j = 0; j < p; j++) {
            residual[j] = -coefficients[j] * factors[j];
            residual[p + 1] -= residual[j] * centres[j];
        }
        return residual;
    }
}
