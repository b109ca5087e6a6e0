package org.gaplasso.internal.rows;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Keeps every product and no rows: the form for tall tables and clusters. */
public final class GramProducts implements Products {
    private static final long serialVersionUID = 1L;

    private final int vectors;
    /** The lower triangle. It has no rows until something is added, so an empty tally is cheap to make and to send. */
    private double[][] sums = new double[0][];

    private long rows;

    public GramProducts(int features) {
        vectors = features + 2;
    }

    /** Takes ownership of the lower triangle of the products over so many rows. */
    GramProducts(double[][] sums, long rows) {
        this.vectors = sums.length;
        this.sums = sums;
        this.rows = rows;
    }

    @Override
    public Products empty() {
        return new GramProducts(features());
    }

    @Override
    public int features() {
        return vectors - 2;
    }

    @Override
    public void add(double[][] more, Workers workers) {
        Kernels.addGram(more, allocated(), workers);
        rows += more[0].length;
    }

    @Override
    public void merge(Products other) {
        double[][] more = ((GramProducts) other).sums;
        for (int i = 0; i < more.length; i++) {
            Kernels.addScaled(1, more[i], allocated()[i], i + 1);
        }
        rows += other.rows();
    }

    private double[][] allocated() {
        if (sums.length == 0) {
            sums = new double[vectors][];
            Arrays.setAll(sums, i -> new double[i + 1]);
        }
        return sums;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public double dot(int first, int second) {
        return rows == 0 ? 0 : sums[Math.max(first, second)][Math.min(first, second)];
    }

    @Override
    public double squaredLength(double[] combination) {
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            if (combination[i] != 0) {
                total += combination[i] * (2 * Kernels.dot(sums[i], combination, i) + sums[i][i] * combination[i]);
            }
        }
        return Math.max(0, total);
    }

    @Override
    public LassoProblem problem(double[] centres, double[] factors) {
        int p = features();
        int y = response();
        double inverseWeight = 1 / weight();
        double[][] gram = new double[p][p];
        double[] correlations = new double[p];
        for (int i = 0; i < p; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = (sums[i][j] * inverseWeight - centres[i] * centres[j]) * factors[i] * factors[j];
                gram[j][i] = gram[i][j];
            }
            correlations[i] = (sums[y][i] * inverseWeight - centres[i] * centres[y]) * factors[i] * factors[y];
        }
        double meanSquare = (sums[y][y] * inverseWeight - centres[y] * centres[y]) * factors[y] * factors[y];
        return LassoProblem.ofGram(gram, correlations, Math.max(0, meanSquare), rows);
    }

    @Override
    public long size() {
        return (long) vectors * vectors / 2;
    }
}
