package org.gaplasso.imputers.internal.neighbor;

import org.gaplasso.data.Matrix;

/**
 * Predicts one standardised cell as a weighted sum of the best standardised neighbors observed in its row. With one
 * neighbor the weight is their correlation, which is the paper's τ in standard units. A workspace for one thread.
 */
final class CellPredictor {
    private final NeighborGraph graph;
    private final Weighting weighting;
    private final int[] ranks;
    private final double[] weights;
    private final DampedRegression regression;
    private int size;

    CellPredictor(NeighborGraph graph, int count, Weighting weighting) {
        this.graph = graph;
        this.weighting = weighting;
        this.ranks = new int[count];
        this.weights = new double[count];
        this.regression = new DampedRegression(count);
    }

    /** Chooses and weighs the neighbors of {@code node} for one row, and returns whether any is observed there. */
    boolean choose(Node node, Matrix rows, int row) {
        size = 0;
        int rank = -1;
        while (size < ranks.length && (rank = node.nextObserved(rows, row, rank + 1)) >= 0) {
            ranks[size++] = rank;
        }
        if (weighting == Weighting.REGRESSION) {
            keepLinked(node);
        }
        if (size == 1) {
            weights[0] = node.correlations()[ranks[0]];
        } else if (weighting == Weighting.SCORE) {
            weighByScore(node);
        } else {
            regress(node);
        }
        return size > 0;
    }

    /** Returns the prediction from the chosen neighbors, in the column's own units. */
    double predict(Node node, Matrix rows, int row) {
        double sum = 0;
        for (int a = 0; a < size; a++) {
            int neighbor = node.neighbors()[ranks[a]];
            sum += weights[a] * graph.node(neighbor).standardize(rows.get(row, neighbor));
        }
        return node.center() + node.spread() * sum;
    }

    /** Returns 1 − 2aᵀr + aᵀRa, the variance of the standardised error, for weights a and correlations r and R. */
    double errorVariance(Node node) {
        double variance = 1;
        for (int a = 0; a < size; a++) {
            variance -= 2 * weights[a] * node.correlations()[ranks[a]];
            for (int b = 0; b < size; b++) {
                variance += weights[a] * weights[b] * graph.amongNeighbors(node, ranks[a], ranks[b]);
            }
        }
        if (Double.isNaN(variance)) {
            double best = node.correlations()[ranks[0]];
            variance = 1 - best * best;
        }
        return Math.max(variance, node.noise());
    }

    /** Subtracts {@code factor} times each chosen neighbor's weight from that column's entry of {@code loadings}. */
    void subtractWeights(Node node, double factor, double[] loadings) {
        for (int a = 0; a < size; a++) {
            loadings[node.neighbors()[ranks[a]]] -= factor * weights[a];
        }
    }

    private void weighByScore(Node node) {
        double total = 0;
        for (int a = 0; a < size; a++) {
            double correlation = node.correlations()[ranks[a]];
            total += correlation * correlation;
            weights[a] = correlation * correlation * correlation;
        }
        for (int a = 0; a < size && total > 0; a++) {
            weights[a] /= total;
        }
    }

    private void regress(Node node) {
        for (int a = 0; a < size; a++) {
            regression.set(size, a, node.correlations()[ranks[a]]);
        }
        // Independent errors in a matrix move its eigenvalues by about this much.
        regression.solve(size, Math.sqrt(node.noise() * size), weights);
    }

    /** Drops each neighbor whose correlation with a better one is unknown, and hands the others' to the regression. */
    private void keepLinked(Node node) {
        int kept = 0;
        for (int next = 0; next < size; next++) {
            boolean known = true;
            for (int a = 0; a < kept; a++) {
                double link = graph.amongNeighbors(node, ranks[next], ranks[a]);
                regression.set(kept, a, link);
                known &= !Double.isNaN(link);
            }
            if (known) {
                ranks[kept++] = ranks[next];
            }
        }
        size = kept;
    }
}
