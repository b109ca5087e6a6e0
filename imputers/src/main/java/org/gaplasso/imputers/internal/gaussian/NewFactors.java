package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.numeric.Kernels;

/**
 * Starts a model of higher rank from one of lower rank, adding the leading directions of what that one leaves
 * unexplained. The search starts from random mixtures of rows, never of columns, so the order of the columns is
 * irrelevant.
 */
final class NewFactors {
    private static final int POWER_STEPS = 4;
    /**
     * Along a chain of overlapping windows each step carries the first factor's sign only one window further, and EM
     * cannot mend a sign that flips halfway. So the first factor gets as many steps as this many cell visits allow.
     */
    private static final double FIRST_FACTOR_VISITS = 5e7;

    private static final double SETTLED = 1e-7;

    private NewFactors() {}

    static FactorModel grow(FactorModel model, int rank, Sample sample, Random random) {
        double[][] residuals = residuals(model, sample);
        double[][] loadings = Arrays.stream(model.loadings())
                .map(row -> Arrays.copyOf(row, rank))
                .toArray(double[][]::new);
        for (int factor = model.rank(); factor < rank; factor++) {
            double affordable = factor == 0 ? FIRST_FACTOR_VISITS / sample.size() / sample.width() : 0;
            double[] direction =
                    takeLeadingDirection(residuals, (int) Math.max(POWER_STEPS, Math.min(affordable, 1000)), random);
            for (int j = 0; j < direction.length; j++) {
                loadings[j][factor] = direction[j] * Math.sqrt(model.uniqueness()[j]);
            }
        }
        return new FactorModel(model.mean(), loadings, model.uniqueness(), rank);
    }

    /** Returns the observed cells' residuals in units of √ψ, with zero in the gaps. */
    private static double[][] residuals(FactorModel model, Sample sample) {
        double[][] residuals = new double[sample.size()][sample.width()];
        double[] inverseRoots = Arrays.stream(model.uniqueness())
                .map(value -> 1 / Math.sqrt(value))
                .toArray();
        FactorModel.Posterior posterior = model.conditional();
        for (Pattern pattern : sample.patterns()) {
            posterior.lacking(pattern.missing());
            for (int row : pattern.rows()) {
                pattern.deviations(sample.rows()[row], model.mean(), residuals[row]);
                posterior.residuals(residuals[row], inverseRoots);
            }
        }
        return residuals;
    }

    /** Removes the leading direction from the residuals, and returns it scaled as a loading. */
    private static double[] takeLeadingDirection(double[][] residuals, int steps, Random random) {
        int width = residuals[0].length;
        double[] scores = new double[residuals.length];
        Arrays.setAll(scores, i -> random.nextGaussian());
        double[] direction = new double[width];
        double agreement = 0;
        for (int step = 0; step < steps && agreement < 1 - SETTLED; step++) {
            double[] sum = new double[width];
            Combinations.sum(scores, residuals, scores.length, sum);
            double length = Math.sqrt(Kernels.dot(sum, sum, width));
            agreement = length > 0 ? Kernels.dot(sum, direction, width) / length : 1;
            Arrays.setAll(direction, j -> length > 0 ? sum[j] / length : 0);
            Arrays.setAll(scores, i -> Kernels.dot(residuals[i], direction, width));
        }
        for (int i = 0; i < scores.length; i++) {
            Kernels.addScaled(-scores[i], direction, residuals[i], width);
        }
        // Each direction has a variance near 1 by chance alone; a factor accounts for the rest.
        double variance = Kernels.dot(scores, scores, scores.length) / scores.length;
        double size = Math.sqrt(Math.max(variance - 1, variance / 4));
        return Arrays.stream(direction).map(value -> value * size).toArray();
    }
}
