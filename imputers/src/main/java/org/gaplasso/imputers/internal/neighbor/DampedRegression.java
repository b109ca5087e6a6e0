package org.gaplasso.imputers.internal.neighbor;

/**
 * Regresses one variable on others, given correlations that rest on different rows and so need not fit together. It
 * doubles a shift t until the whole matrix plus tI is positive definite, and then solves (R + 2tI)a = r. Every
 * eigenvalue of that system exceeds t, which bounds the weights. A workspace for one thread: it runs once for each
 * cell, on matrices too small to repay a library's allocations.
 */
final class DampedRegression {
    /** Enough to share the weight among exact copies, and too little to matter otherwise. */
    private static final double MIN_SHIFT = 1e-10;

    private final double[][] correlations;
    private final double[][] factor;

    DampedRegression(int maxPredictors) {
        correlations = new double[maxPredictors + 1][maxPredictors + 1];
        factor = new double[maxPredictors + 1][maxPredictors + 1];
    }

    /** Sets a finite correlation, where {@code second < first}. The target comes after the last predictor. */
    void set(int first, int second, double correlation) {
        correlations[first][second] = correlation;
    }

    /** Writes the weights of the first {@code predictors} variables, starting from the shift {@code leastShift}. */
    void solve(int predictors, double leastShift, double[] weights) {
        double shift = Math.max(MIN_SHIFT, leastShift);
        while (!factorize(predictors + 1, shift) && Double.isFinite(shift)) {
            shift *= 2;
        }
        factorize(predictors + 1, 2 * shift);
        // The target's row of the Cholesky factor L is L⁻¹r already.
        for (int a = predictors - 1; a >= 0; a--) {
            double weight = factor[predictors][a];
            for (int b = a + 1; b < predictors; b++) {
                weight -= factor[b][a] * weights[b];
            }
            weights[a] = weight / factor[a][a];
        }
    }

    /** Returns whether the shifted matrix is positive definite. */
    private boolean factorize(int size, double shift) {
        for (int a = 0; a < size; a++) {
            double[] row = factor[a];
            double pivot = 1 + shift;
            for (int b = 0; b < a; b++) {
                double entry = correlations[a][b];
                for (int c = 0; c < b; c++) {
                    entry -= row[c] * factor[b][c];
                }
                row[b] = entry / factor[b][b];
                pivot -= row[b] * row[b];
            }
            if (!(pivot > 0)) {
                return false;
            }
            row[a] = Math.sqrt(pivot);
        }
        return true;
    }
}
