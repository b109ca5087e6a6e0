package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gaplasso.diagnostics.internal.Eigen;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Gaussian rows with the means and covariance of a completed table Z. A row is Lg for standard normal g, where LLᵀ =
 * ZᵀZ/n. For a wide table L is Zᵀ/√n itself, and for a tall one a square root of ZᵀZ/n, so L is never
 * larger than the table.
 */
final class Population {
    private static final int BATCH = 4096;

    private final Completion completion;
    private final double[] centers;
    private final double[][] loadings;

    Population(Completion completion, Workers workers) {
        this.completion = completion;
        double[][] columns = completion.columns();
        double root = Math.sqrt(columns[0].length);
        this.centers = Arrays.stream(columns)
                .mapToDouble(column -> Arrays.stream(column).average().orElse(0))
                .toArray();
        double[][] scaled = new double[columns.length][];
        Arrays.setAll(scaled, j -> Arrays.stream(columns[j])
                .map(value -> (value - centers[j]) / root)
                .toArray());
        this.loadings = columns[0].length > columns.length ? squareRoot(Kernels.gram(scaled, workers)) : scaled;
    }

    /** Returns the columns of a complete synthetic table, in the features' own units. */
    double[][] draw(int rows, SplittableRandom random, Workers workers) {
        double[][] columns = new double[loadings.length][rows];
        for (int start = 0; start < rows; start += BATCH) {
            double[][] normals = new double[Math.min(BATCH, rows - start)][loadings[0].length];
            for (double[] normal : normals) {
                Arrays.setAll(normal, k -> random.nextGaussian());
            }
            double[][] batch = Kernels.products(loadings, normals, workers);
            for (int j = 0; j < columns.length; j++) {
                for (int i = 0; i < normals.length; i++) {
                    columns[j][start + i] = completion.inOwnUnits(j, centers[j] + batch[j][i]);
                }
            }
        }
        return columns;
    }

    /**
     * Returns the symmetric root. Any other depends on the eigenvectors' signs and order, which rounding decides, so
     * one seed would draw different rows on different processors.
     */
    private static double[][] squareRoot(double[][] covariance) {
        double[][] root = new double[covariance.length][covariance.length];
        for (Eigen eigen : Eigen.of(covariance)) {
            double spread = Math.sqrt(Math.max(0, eigen.value()));
            for (int j = 0; j < root.length; j++) {
                Kernels.addScaled(spread * eigen.vector()[j], eigen.vector(), root[j], root.length);
            }
        }
        return root;
    }
}
