package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Tests whether a model leaves anything for a richer one to explain, at a small part of the cost of fitting one. Under
 * the right model, a cell's error when it is predicted from the rest of its row is uncorrelated with that rest.
 */
final class Leftovers {
    /** The mean squared z-score, which is 1 by chance, above which many weak correlations count. */
    private static final double DIFFUSE = 1.1;

    /** By so much a single squared z-score must exceed the largest that chance is expected to give. */
    private static final double STANDS_OUT = 8;

    private Leftovers() {}

    static boolean any(Gaussian model, Sample sample, Overlaps overlaps, Workers workers) {
        int p = sample.width();
        double[][] errors = LeftOut.of(model, sample, workers).errorsByColumn();
        // Common factors would drown the links in the cells, but leave the errors all but uncorrelated.
        double[][] others = model instanceof FactorModel ? errors : sample.columns();
        double[][] products = model instanceof FactorModel
                ? Kernels.gram(errors, workers)
                : Kernels.products(errors, others, workers);
        double[][] shares = overlaps.shares();
        double[] otherSquares = new double[p];
        for (int j = 0; j < p; j++) {
            otherSquares[j] = Kernels.dot(others[j], others[j], sample.size()) / shares[j][j];
        }
        double largest = 0;
        double total = 0;
        int pairs = 0;
        for (int i = 0; i < p; i++) {
            double square = Kernels.dot(errors[i], errors[i], sample.size()) / shares[i][i] / sample.size();
            for (int j = 0; j < p; j++) {
                if (j != i && square > 0 && otherSquares[j] > 0) {
                    // Nothing can show what a model invents about a pair that is never seen together.
                    if (shares[i][j] == 0) {
                        return true;
                    }
                    double score = products[i][j] * products[i][j] / (square * otherSquares[j] * shares[i][j]);
                    largest = Math.max(largest, score);
                    total += score;
                    pairs++;
                }
            }
        }
        return total > DIFFUSE * pairs || largest > 4 * Math.log(p) + STANDS_OUT;
    }
}
