package org.gaplasso.imputers.internal.gaussian;

import java.util.function.UnaryOperator;

/**
 * Draws a covariance S from n rows towards a simpler one T, as if by κ more rows: Σ = (nS + κT)/(n + κ). Where a pair of
 * columns is never observed together, T decides.
 *
 * @param target gives T for S, leaving S as it is
 * @param priorRows κ
 */
record Shrinkage(UnaryOperator<double[][]> target, double priorRows) {
    double[][] apply(double[][] covariance, double rows) {
        double[][] simpler = target.apply(covariance);
        double[][] shrunk = new double[covariance.length][covariance.length];
        for (int i = 0; i < shrunk.length; i++) {
            for (int j = 0; j < shrunk.length; j++) {
                shrunk[i][j] = (rows * covariance[i][j] + priorRows * simpler[i][j]) / (rows + priorRows);
            }
        }
        return shrunk;
    }
}
