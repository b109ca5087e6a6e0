package org.gaplasso.imputers.internal.gaussian;

/**
 * Draws a covariance S from n rows towards a simpler one T, as if by κ more rows: Σ = (nS + κT)/(n + κ). Where a pair of
 * columns is never observed together, T decides.
 *
 * @param priorRows κ
 */
record Shrinkage(Target target, double priorRows) {
    /** A simpler kind of covariance. */
    sealed interface Target permits FactorModel, Graph {
        /** Returns T for S, leaving S as it is. */
        double[][] project(double[][] covariance);
    }

    double[][] apply(double[][] covariance, double rows) {
        double[][] simpler = target.project(covariance);
        double[][] shrunk = new double[covariance.length][covariance.length];
        for (int i = 0; i < shrunk.length; i++) {
            for (int j = 0; j < shrunk.length; j++) {
                shrunk[i][j] = (rows * covariance[i][j] + priorRows * simpler[i][j]) / (rows + priorRows);
            }
        }
        return shrunk;
    }
}
