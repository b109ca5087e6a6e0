package org.gaplasso.imputers.internal.rivals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.PluginContext;

/**
 * Data augmentation for a multivariate normal table (Tanner and Wong 1987, Schafer 1997). A step draws the mean μ and the
 * precision K from their posterior given the completed table, and then each row's gaps G given its other cells O, from
 * the normal with precision K<sub>GG</sub> and mean μ<sub>G</sub> − K<sub>GG</sub>⁻¹K<sub>GO</sub>(x<sub>O</sub> −
 * μ<sub>O</sub>). Columns are standardised, and the prior is a ridge: some rows' worth of independent columns.
 */
final class Augmentation {
    /** In rows: keeps a column that others determine from making the precision infinite. */
    private static final double LEAST_RIDGE = 0.1;

    /** A share of a variance below which it is rounding. */
    private static final double FLOOR = 1e-14;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Matrix start;
    private final int[] varying;
    private final Matrix table;
    private final Map<BitSet, int[]> patterns;
    private final double[] centres;
    private final double[] spreads;

    /** The completed, standardised table, by column. */
    private final double[][] cells;

    /** In rows. */
    private final double ridge;

    /** What the prior adds to each column's sum of squares. */
    private final double[] prior;

    private final Workers workers;
    private final Well19937c gammas;
    private final SplittableRandom random;

    Augmentation(Matrix given, Matrix start, PluginContext context) {
        this.start = start;
        this.varying = Patterns.varying(given);
        this.table = given.selectColumns(varying);
        this.patterns = Patterns.of(table);
        this.workers = context.workers();
        this.random = new SplittableRandom(context.seed());
        this.gammas = new Well19937c(random.nextLong());
        PairwiseMoments moments = PairwiseMoments.of(table);
        this.centres =
                IntStream.range(0, varying.length).mapToDouble(moments::center).toArray();
        this.spreads = IntStream.range(0, varying.length)
                .mapToDouble(j -> moments.spread(j) > 0 ? moments.spread(j) : 1)
                .toArray();
        this.cells = new double[varying.length][];
        Arrays.setAll(cells, j -> Arrays.stream(start.column(varying[j]))
                .map(cell -> standard(cell, j))
                .toArray());
        this.ridge = LEAST_RIDGE + Math.max(0, 2 * varying.length - table.rows());
        this.prior = prior(moments);
    }

    /**
     * The data leave free how two columns relate that are next to never seen together, and a weak prior would let the
     * chain drift to where one determines the other. So each column then gets p + 1 more rows of its own noise.
     */
    private double[] prior(PairwiseMoments moments) {
        int p = varying.length;
        double[] squares = new double[p];
        Arrays.fill(squares, ridge);
        if (IntStream.range(0, p).anyMatch(j -> IntStream.range(0, j).anyMatch(k -> moments.overlap(j, k) <= p))) {
            double[][] inverse = factor(
                            scatter(means(), squares), IntStream.range(0, p).toArray())
                    .inverse();
            Arrays.setAll(
                    squares, j -> ridge + (p + 1) * Math.min(1, 1 / (inverse[j][j] * (double) moments.overlap(j, j))));
        }
        return squares;
    }

    private double[] means() {
        return Arrays.stream(cells)
                .mapToDouble(column -> Arrays.stream(column).sum() / column.length)
                .toArray();
    }

    private double[][] scatter(double[] mean, double[] added) {
        double[][] scatter = Kernels.gram(cells, workers);
        for (int j = 0; j < mean.length; j++) {
            Kernels.addScaled(-table.rows() * mean[j], mean, scatter[j], mean.length);
            scatter[j][j] += added[j];
        }
        return scatter;
    }

    private double standard(double value, int column) {
        return (value - centres[column]) / spreads[column];
    }

    void advance(int steps) {
        for (int step = 0; step < steps && varying.length > 0; step++) {
            double[] mean = means();
            double[][] precision = drawPrecision(mean);
            double[] shift = normals(mean.length);
            factor(precision, IntStream.range(0, mean.length).toArray()).backward(shift);
            Kernels.addScaled(1 / Math.sqrt(table.rows()), shift, mean, mean.length);
            patterns.forEach((gaps, rows) -> drawGaps(gaps.stream().toArray(), rows, mean, precision));
        }
    }

    /** Returns the table as it is now completed. */
    Matrix copy() {
        double[][] columns = new double[start.columns()][];
        Arrays.setAll(columns, start::column);
        patterns.forEach((gaps, rows) -> gaps.stream().forEach(j -> {
            for (int i : rows) {
                double value = centres[j] + spreads[j] * cells[j][i];
                columns[varying[j]][i] = Math.max(table.lowerLimit(i, j), Math.min(table.upperLimit(i, j), value));
            }
        }));
        return Matrix.wrapColumns(start.rows(), columns);
    }

    /** With the scatter LLᵀ and Bartlett's triangle A, the matrix (L⁻ᵀA)(L⁻ᵀA)ᵀ is a Wishart draw. */
    private double[][] drawPrecision(double[] mean) {
        int n = table.rows();
        int p = mean.length;
        SubsetCholesky root = factor(scatter(mean, prior), IntStream.range(0, p).toArray());
        double[][] half = new double[p][p];
        for (int k = 0; k < p; k++) {
            double[] column = normals(p);
            Arrays.fill(column, 0, k, 0);
            column[k] = Math.sqrt(new GammaDistribution(gammas, (n - 1 + ridge - k) / 2, 2).sample());
            root.backward(column);
            for (int j = 0; j < p; j++) {
                half[j][k] = column[j];
            }
        }
        return Kernels.gram(half, workers);
    }

    private void drawGaps(int[] gaps, int[] rows, double[] mean, double[][] precision) {
        if (gaps.length == 0) {
            return;
        }
        SubsetCholesky factor = factor(precision, gaps);
        double[] deviations = new double[mean.length];
        for (int row : rows) {
            Arrays.setAll(deviations, j -> cells[j][row] - mean[j]);
            if (table.hasLimits() && Arrays.stream(gaps).anyMatch(j -> table.isCensored(row, j))) {
                drawWithinLimits(gaps, row, deviations, mean, precision);
            } else {
                drawTogether(gaps, factor, deviations, precision);
            }
            for (int j : gaps) {
                cells[j][row] = mean[j] + deviations[j];
            }
        }
    }

    private void drawTogether(int[] gaps, SubsetCholesky factor, double[] deviations, double[][] precision) {
        for (int j : gaps) {
            deviations[j] = 0;
        }
        double[] drawn = new double[gaps.length];
        Arrays.setAll(drawn, k -> -Kernels.dot(precision[gaps[k]], deviations, deviations.length));
        factor.forward(drawn, 0);
        Kernels.addScaled(1, normals(gaps.length), drawn, gaps.length);
        factor.backward(drawn);
        for (int k = 0; k < gaps.length; k++) {
            deviations[gaps[k]] = drawn[k];
        }
    }

    /** Draws each gap in turn given all other cells, from a truncated normal. */
    private void drawWithinLimits(int[] gaps, int row, double[] deviations, double[] mean, double[][] precision) {
        for (int j : gaps) {
            deviations[j] = 0;
            double spread = 1 / Math.sqrt(precision[j][j]);
            double expected = -Kernels.dot(precision[j], deviations, deviations.length) / precision[j][j];
            double lower = (standard(table.lowerLimit(row, j), j) - mean[j] - expected) / spread;
            double upper = (standard(table.upperLimit(row, j), j) - mean[j] - expected) / spread;
            deviations[j] = expected + spread * (lower > 0 ? -between(-upper, -lower) : between(lower, upper));
        }
    }

    /** Precise for an interval that starts below zero. One too far out to invert gives its nearer end. */
    private double between(double lower, double upper) {
        double below = NORMAL.cumulativeProbability(lower);
        double share = below + random.nextDouble() * (NORMAL.cumulativeProbability(upper) - below);
        double drawn = NORMAL.inverseCumulativeProbability(Math.min(1, share));
        return Math.max(lower, Math.min(upper, Double.isFinite(drawn) ? drawn : 0));
    }

    private static SubsetCholesky factor(double[][] matrix, int[] members) {
        SubsetCholesky factor = new SubsetCholesky((first, second) -> matrix[first][second]);
        for (int j : members) {
            factor.force(j, FLOOR * matrix[j][j]);
        }
        return factor;
    }

    private double[] normals(int count) {
        double[] normals = new double[count];
        Arrays.setAll(normals, k -> random.nextGaussian());
        return normals;
    }
}
