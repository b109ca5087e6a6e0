package org.gaplasso.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Keeps the rows and takes products on demand: the form for wide tables. Merging shares the pieces. */
public final class ColumnProducts implements Products {
    private static final long serialVersionUID = 1L;

    private final List<double[][]> pieces = new ArrayList<>();

    private final int features;

    public ColumnProducts(int features) {
        this.features = features;
    }

    @Override
    public int features() {
        return features;
    }

    @Override
    public Products empty() {
        return new ColumnProducts(features);
    }

    @Override
    public void add(double[][] vectors, Workers workers) {
        pieces.add(vectors);
    }

    @Override
    public void merge(Products other) {
        pieces.addAll(((ColumnProducts) other).pieces);
    }

    @Override
    public long rows() {
        return pieces.stream().mapToLong(piece -> piece[0].length).sum();
    }

    @Override
    public double dot(int first, int second) {
        double total = 0;
        for (double[][] piece : pieces) {
            total += Kernels.dot(piece[first], piece[second], piece[first].length);
        }
        return total;
    }

    @Override
    public double squaredLength(double[] combination) {
        double total = 0;
        for (double[][] piece : pieces) {
            double[] sum = new double[piece[0].length];
            for (int j = 0; j < combination.length; j++) {
                if (combination[j] != 0) {
                    Kernels.addScaled(combination[j], piece[j], sum, sum.length);
                }
            }
            total += Kernels.dot(sum, sum, sum.length);
        }
        return total;
    }

    @Override
    public LassoProblem problem(double[] centres, double[] factors) {

        int rows = (int) rows();
        double[] roots = joined(constant(), rows);
        double toMeanOne = Math.sqrt(rows / weight());
        double[][] vectors = new double[response() + 1][];
        for (int j = 0; j < vectors.length; j++) {
            double[] vector = joined(j, rows);
            double centre = centres[j];
            double factor = factors[j] * toMeanOne;
            for (int i = 0; i < rows; i++) {
                vector[i] = (vector[i] - centre * roots[i]) * factor;
            }
            vectors[j] = vector;
        }
        return LassoProblem.ofColumns(Arrays.copyOf(vectors, features), vectors[response()]);
    }

    private double[] joined(int vector, int rows) {
        double[] joined = new double[rows];
        int filled = 0;
        for (double[][] piece : pieces) {
            System.arraycopy(piece[vector], 0, joined, filled, piece[vector].length);
            filled += piece[vector].length;
        }
        return joined;
    }

    @Override
    public long size() {
        return 0;
    }
}
