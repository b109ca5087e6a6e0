package org.gaplasso.internal.penalised;

import org.gaplasso.spi.LassoProblem;

/**
 * λ·Σ f<sub>j</sub>(|w<sub>j</sub>| + ρ·w<sub>j</sub>²/2).
 *
 * @param problem gives the factors f
 * @param ridgeRatio ρ
 */
record Penalty(LassoProblem problem, double lambda, double ridgeRatio) {
    double lasso(int feature) {
        return lambda * problem.penaltyFactor(feature);
    }

    double ridge(int feature) {
        return ridgeRatio * lasso(feature);
    }

    /** Returns λf by slot, and zero for the intercept. */
    double[] lasso(WorkingSet set) {
        double[] bySlot = new double[set.size()];
        for (int slot = 1; slot < bySlot.length; slot++) {
            bySlot[slot] = lasso(set.features()[slot - 1]);
        }
        return bySlot;
    }

    /** Returns by how much the penalty rises between points that differ in some features alone. */
    double change(double[] from, double[] to, int[] features) {
        double sum = 0;
        for (int j : features) {
            sum += lasso(j)
                    * (Math.abs(to[j]) - Math.abs(from[j]) + ridgeRatio * (to[j] - from[j]) * (to[j] + from[j]) / 2);
        }
        return sum;
    }

    /** Returns the most that moving one of some features alone should gain, at the curvature of the problem itself. */
    double gainOfOne(double[] point, double[] descent, int[] features) {
        double most = 0;
        for (int j : features) {
            double slope = point[j] == 0
                    ? Math.max(0, Math.abs(descent[j]) - lasso(j))
                    : descent[j] - ridge(j) * point[j] - Math.copySign(lasso(j), point[j]);
            double curvature = problem.gram(j, j) + ridge(j);
            most = Math.max(most, curvature > 0 ? slope * slope / curvature / 2 : 0);
        }
        return most;
    }

    /** Returns a feature's descent as a share of its penalty. Above 1, it cannot stay at zero. */
    double urge(int feature, double descent) {
        return descent == 0 ? 0 : Math.abs(descent) / lasso(feature);
    }
}
