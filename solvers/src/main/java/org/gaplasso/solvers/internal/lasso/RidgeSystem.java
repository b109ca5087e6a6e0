package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/**
 * Solves (ZᵀZ + ρI)x = b, where Z is X with its columns scaled to unit length, and keeps the factor until ρ changes. For
 * wide columns it factorises the smaller ZZᵀ + ρI and uses x = (b − Zᵀ(ZZᵀ + ρI)⁻¹Zb)/ρ.
 */
final class RidgeSystem {
    /** Z is transposed this many columns at a time, so that it is never copied whole. */
    private static final int BATCH = 1024;

    private final LassoProblem problem;
    private final double[] scales;
    private final Workers workers;
    private final boolean wide;
    private final double[][] matrix;
    private SubsetCholesky factor;
    private double factoredRho = Double.NaN;

    /** {@code scales} holds the root mean square of each column, and any positive number for a zero one. */
    RidgeSystem(LassoProblem problem, double[] scales, Workers workers) {
        this.problem = problem;
        this.scales = scales;
        this.workers = workers;
        this.wide = problem.hasColumns() && problem.features() > problem.rows();
        this.matrix = wide ? rowProducts(problem, scales, workers) : columnProducts(problem, scales);
        this.factor = new SubsetCholesky((i, j) -> matrix[i][j]);
    }

    /** Overwrites b with x. */
    void solve(double[] values, double rho) {
        if (rho != factoredRho) {
            factor = new SubsetCholesky((i, j) -> i == j ? matrix[i][i] + rho : matrix[i][j]);
            for (int i = 0; i < matrix.length; i++) {
                factor.force(i, rho);
            }
            factoredRho = rho;
        }
        if (!wide) {
            factor.forward(values, 0);
            factor.backward(values);
            return;
        }
        double[] combined = new double[matrix.length];
        for (int j = 0; j < values.length; j++) {
            Kernels.addScaled(values[j] / scales[j], problem.column(j), combined, combined.length);
        }
        double[] explained = ColumnPass.products(problem, factor.solve(combined), workers);
        for (int j = 0; j < values.length; j++) {
            values[j] = (values[j] - explained[j] / scales[j]) / rho;
        }
    }

    /** Returns the lower triangle of ZᵀZ. */
    private static double[][] columnProducts(LassoProblem problem, double[] scales) {
        double[][] products = new double[scales.length][];
        for (int i = 0; i < scales.length; i++) {
            products[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                products[i][j] = problem.gram(i, j) / scales[i] / scales[j];
            }
        }
        return products;
    }

    private static double[][] rowProducts(LassoProblem problem, double[] scales, Workers workers) {
        int rows = (int) problem.rows();
        double[][] products = new double[rows][rows];
        for (int first = 0; first < scales.length; first += BATCH) {
            int offset = first;
            double[][] batch = new double[rows][Math.min(BATCH, scales.length - first)];
            for (int i = 0; i < rows; i++) {
                int row = i;
                Arrays.setAll(batch[i], j -> problem.column(offset + j)[row] / scales[offset + j]);
            }
            double[][] part = Kernels.gram(batch, workers);
            for (int i = 0; i < rows; i++) {
                Kernels.addScaled(1.0 / rows, part[i], products[i], rows);
            }
        }
        return products;
    }
}
