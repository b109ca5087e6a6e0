package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;

/**
 * Regresses each column on a few of those before it, given which it is independent of the other earlier ones: a sparse
 * precision matrix. It suits columns that are linked locally, in time, space or a network, which a few factors describe
 * poorly. The order is that in which a tree of the strongest links reaches the columns.
 */
record Graph(List<Regression> regressions) {
    private static final int MOST_PARENTS = 10;
    private static final double STRONGEST = 0.95;

    record Regression(int column, int[] parents, double[] coefficients, double residual) {}

    /** Chooses each column's parents by forward regression under the BIC. */
    static Graph of(double[][] covariance, double rows, Overlaps overlaps) {
        return of(covariance, rows, overlaps, MOST_PARENTS);
    }

    /**
     * Returns the tree of the strongest pairwise correlations, from the moments of standardised rows with zero in their
     * gaps. Such correlations need not fit together, but those of a tree always do.
     */
    static Graph tree(Moments zeroFilled, Overlaps overlaps) {
        int p = zeroFilled.mean().length;
        double[][] correlations = new double[p][p];
        for (int i = 0; i < p; i++) {
            for (int j = 0; j < p; j++) {
                double share = overlaps.shares()[i][j];
                double pairwise = share > 0 ? zeroFilled.covariance()[i][j] / share : 0;
                correlations[i][j] = i == j ? 1 : Math.max(-STRONGEST, Math.min(STRONGEST, pairwise));
            }
        }
        return of(correlations, zeroFilled.rows(), overlaps, 1);
    }

    private static Graph of(double[][] covariance, double rows, Overlaps overlaps, int mostParents) {
        int p = covariance.length;
        int[] order = new int[p];
        double[] strongest = new double[p];
        strongest[hub(covariance, overlaps)] = Double.POSITIVE_INFINITY;
        List<Regression> regressions = new ArrayList<>();
        for (int placed = 0; placed < p; placed++) {
            int column = 0;
            for (int j = 1; j < p; j++) {
                column = strongest[j] > strongest[column] ? j : column;
            }
            order[placed] = column;
            strongest[column] = -1;
            double[] shares = overlaps.shares()[column];
            for (int j = 0; j < p; j++) {
                double explained =
                        covariance[column][j] * covariance[column][j] / (covariance[j][j] * covariance[column][column]);
                strongest[j] = strongest[j] < 0 ? -1 : Math.max(strongest[j], gain(explained, shares[j]));
            }
            regressions.add(regress(
                    column,
                    parents(column, Arrays.copyOf(order, placed), covariance, shares, rows, mostParents),
                    covariance));
        }
        return new Graph(regressions);
    }

    /** Returns the column with the most links in all. The tree starts there, so that the table's own order does not matter. */
    private static int hub(double[][] covariance, Overlaps overlaps) {
        double[] links = new double[covariance.length];
        int hub = 0;
        for (int i = 0; i < links.length; i++) {
            for (int j = 0; j < links.length; j++) {
                links[i] += overlaps.shares()[i][j]
                        * covariance[i][j]
                        * covariance[i][j]
                        / (covariance[i][i] * covariance[j][j]);
            }
            hub = links[i] > links[hub] ? i : hub;
        }
        return hub;
    }

    /** Returns about twice the log-likelihood that a link gains for each row of the table. */
    private static double gain(double explained, double shareObserved) {
        return shareObserved * explained / Math.sqrt(Math.max(1e-12, 1 - explained));
    }

    private static int[] parents(
            int column, int[] earlier, double[][] covariance, double[] shares, double rows, int most) {
        int p = covariance.length;
        double[] shared = covariance[column].clone();
        double[] own = new double[p];
        for (int j = 0; j < p; j++) {
            own[j] = covariance[j][j];
        }
        int[] chosen = new int[most];
        List<double[]> directions = new ArrayList<>();
        while (directions.size() < most) {
            int best = bestParent(column, earlier, shared, own, shares, Math.log(rows * Math.sqrt(p)) / rows);
            if (best < 0) {
                break;
            }
            double[] direction = covariance[best].clone();
            for (double[] before : directions) {
                Kernels.addScaled(-before[best], before, direction, p);
            }
            takeOut(direction, 1 / Math.sqrt(direction[best]), own);
            own[best] = 0;
            Kernels.addScaled(-direction[column], direction, shared, p);
            chosen[directions.size()] = best;
            directions.add(direction);
        }
        return Arrays.copyOf(chosen, directions.size());
    }

    /** Returns the candidate that gains most, from the covariances and variances left so far; −1 if none earns its price. */
    private static int bestParent(
            int column, int[] candidates, double[] shared, double[] own, double[] shares, double price) {
        int best = -1;
        double bestGain = price;
        for (int j : candidates) {
            double gain = own[j] > 0 ? gain(shared[j] * shared[j] / (own[j] * own[column]), shares[j]) : 0;
            if (gain > bestGain) {
                best = j;
                bestGain = gain;
            }
        }
        return best;
    }

    /** Scales a direction, and takes what it explains from the variances. */
    private static void takeOut(double[] direction, double scale, double[] variances) {
        for (int j = 0; j < variances.length; j++) {
            direction[j] *= scale;
            variances[j] -= direction[j] * direction[j];
        }
    }

    private static Regression regress(int column, int[] parents, double[][] covariance) {
        Cholesky system = new Cholesky();
        system.factorBlock(covariance, parents);
        double[] coefficients =
                Arrays.stream(parents).mapToDouble(j -> covariance[column][j]).toArray();
        double residual = covariance[column][column] - system.solve(coefficients);
        if (!(residual > 0)) {
            throw Cholesky.notPositiveDefinite();
        }
        return new Regression(column, parents, coefficients, residual);
    }

    double[][] covariance() {
        int p = regressions.size();
        double[][] covariance = new double[p][p];
        for (Regression regression : regressions) {
            double[] row = covariance[regression.column];
            double variance = regression.residual;
            for (int a = 0; a < regression.parents.length; a++) {
                Kernels.addScaled(regression.coefficients[a], covariance[regression.parents[a]], row, p);
            }
            for (int a = 0; a < regression.parents.length; a++) {
                variance += regression.coefficients[a] * row[regression.parents[a]];
            }
            row[regression.column] = variance;
            for (int j = 0; j < p; j++) {
                covariance[j][regression.column] = row[j];
            }
        }
        return covariance;
    }

    double[][] precision() {
        int p = regressions.size();
        double[][] precision = new double[p][p];
        for (Regression regression : regressions) {
            int count = regression.parents.length;
            int[] columns = Arrays.copyOf(regression.parents, count + 1);
            double[] weights = Arrays.copyOf(regression.coefficients, count + 1);
            columns[count] = regression.column;
            weights[count] = -1;
            for (int a = 0; a <= count; a++) {
                for (int b = 0; b <= count; b++) {
                    precision[columns[a]][columns[b]] += weights[a] * weights[b] / regression.residual;
                }
            }
        }
        return precision;
    }
}
