package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.PairwiseMoments;

/**
 * A few direct neighbors for each column, given which it is independent of the rest: a sparse precision matrix. It
 * suits columns that are linked locally, in time, space or a network, which a few factors describe poorly.
 */
record Graph(int[][] neighbors) implements Shrinkage.Target {
    private static final int MOST_CHOSEN = 10;
    private static final int MOST_SWEEPS = 50;
    private static final double SETTLED = 1e-7;

    /** Chooses each column's neighbors by forward regression under the BIC. A link chosen by either end counts. */
    static Graph choose(double[][] covariance, PairwiseMoments pairs) {
        int p = covariance.length;
        BitSet[] links = new BitSet[p];
        Arrays.setAll(links, j -> new BitSet());
        for (int j = 0; j < p; j++) {
            for (int other : predictors(j, covariance, pairs)) {
                links[j].set(other);
                links[other].set(j);
            }
        }
        return new Graph(Arrays.stream(links).map(set -> set.stream().toArray()).toArray(int[][]::new));
    }

    private static List<Integer> predictors(int column, double[][] covariance, PairwiseMoments pairs) {
        int p = covariance.length;
        double[] shared = covariance[column].clone();
        double[] own = new double[p];
        Arrays.setAll(own, j -> covariance[j][j]);
        List<Integer> chosen = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        while (chosen.size() < MOST_CHOSEN) {
            int best = -1;
            double bestGain = Math.log((double) pairs.rows());
            for (int j = 0; j < p; j++) {
                if (j != column && !chosen.contains(j)) {
                    double explained = shared[j] * shared[j] / (own[j] * own[column]);
                    double gain = -Math.log1p(-explained) * pairs.overlap(column, j);
                    best = gain > bestGain ? j : best;
                    bestGain = Math.max(gain, bestGain);
                }
            }
            if (best < 0) {
                break;
            }
            double[] direction = covariance[best].clone();
            for (double[] earlier : directions) {
                Kernels.addScaled(-earlier[best], earlier, direction, p);
            }
            double length = Math.sqrt(direction[best]);
            Arrays.setAll(direction, j -> direction[j] / length);
            Arrays.setAll(own, j -> own[j] - direction[j] * direction[j]);
            Kernels.addScaled(-direction[column], direction, shared, p);
            chosen.add(best);
            directions.add(direction);
        }
        return chosen;
    }

    /**
     * Returns the covariance that agrees with the given one on the diagonal and the links, and has no other direct
     * dependence. Each column in turn is regressed on its neighbors, which keeps the matrix positive definite.
     */
    @Override
    public double[][] project(double[][] covariance) {
        double[][] fitted = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        Cholesky system = new Cholesky();
        double change = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
            change = 0;
            for (int j = 0; j < fitted.length; j++) {
                double[] implied = implied(j, fitted, system);
                for (int i = 0; i < fitted.length; i++) {
                    change = Math.max(change, Math.abs(implied[i] - fitted[j][i]));
                    fitted[i][j] = implied[i];
                }
                fitted[j] = implied;
            }
        }
        return fitted;
    }

    private double[] implied(int column, double[][] fitted, Cholesky system) {
        int[] near = neighbors[column];
        system.factorBlock(fitted, near);
        double[] coefficients =
                Arrays.stream(near).mapToDouble(j -> fitted[column][j]).toArray();
        system.solve(coefficients);
        double[] implied = new double[fitted.length];
        for (int a = 0; a < near.length; a++) {
            Kernels.addScaled(coefficients[a], fitted[near[a]], implied, implied.length);
        }
        implied[column] = fitted[column][column];
        return implied;
    }
}
