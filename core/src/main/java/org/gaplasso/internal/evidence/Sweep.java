package org.gaplasso.internal.evidence;

import org.gaplasso.numeric.Kernels;

/**
 * Inverts a Gram matrix that may be singular, which EJML's Cholesky refuses. A vector that earlier ones already span is
 * left out: its row and column of the inverse are zero.
 */
final class Sweep {
    /** A vector counts as spanned when less than this share of its squared length is its own. */
    static final double SPANNED = 1e-10;

    private Sweep() {}

    static double[][] inverse(double[][] gram) {
        int size = gram.length;
        double[][] inverse = new double[size][size];
        double[] regression = new double[size];
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < k; i++) {
                regression[i] = Kernels.dot(inverse[i], gram[k], k);
            }
            double own = gram[k][k] - Kernels.dot(regression, gram[k], k);
            if (own > SPANNED * gram[k][k]) {
                regression[k] = -1;
                for (int i = 0; i <= k; i++) {
                    Kernels.addScaled(regression[i] / own, regression, inverse[i], k + 1);
                }
            }
        }
        return inverse;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Kernels.dot(matrix[i], vector, matrix[i].length);
        }
        return product;
    }

    /** Returns the variance of one coefficient per unit of the inverse Gram matrix, from the residual mean square. */
    static double errorScale(double residual, double total, double rows, int parameters) {
        double freedom = rows - parameters - 1;
        // Below the floor a residual is rounding, which would make any coefficient look certain.
        return freedom >= 1 ? Math.max(residual, 1e-12 * total) / freedom : Double.POSITIVE_INFINITY;
    }
}
