package org.gaplasso.solvers.internal.lasso;

import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/** The features that may be non-zero, in order of entry, with their signs and the factor of their Gram matrix. */
final class ActiveSet {
    /** A column is collinear with the active ones when they leave less than this share of its variance. */
    private static final double COLLINEAR = 1e-13;

    /** The share that a collinear column is given instead, to keep the factor invertible. */
    private static final double SMALLEST_PIVOT = 1e-14;

    private final LassoProblem problem;
    private final Cholesky factor = new Cholesky();
    private final int[] features;
    private final byte[] signs;
    private int size;

    ActiveSet(LassoProblem problem) {
        this.problem = problem;
        this.features = new int[problem.features()];
        this.signs = new byte[problem.features()];
    }

    int size() {
        return size;
    }

    int feature(int position) {
        return features[position];
    }

    /** Returns the sign that the feature's coefficient entered with, or 0 if it is not active. */
    int sign(int feature) {
        return signs[feature];
    }

    boolean contains(int feature) {
        return signs[feature] != 0;
    }

    /** Adds the feature with the sign of {@code direction}, unless it is collinear with the active ones. */
    boolean addIfIndependent(int feature, double direction) {
        double[] row = factorRow(feature);
        if (size >= problem.rows() || !(row[size] > COLLINEAR * problem.gram(feature, feature))) {
            return false;
        }
        append(feature, direction, row);
        return true;
    }

    /** Adds the feature in any case. If it is collinear, the next solve points far along the dependence. */
    void add(int feature, double direction) {
        double[] row = factorRow(feature);
        row[size] = Math.max(row[size], SMALLEST_PIVOT * problem.gram(feature, feature));
        append(feature, direction, row);
    }

    void remove(int position) {
        signs[features[position]] = 0;
        size--;
        System.arraycopy(features, position + 1, features, position, size - position);
        factor.remove(position);
    }

    /** Returns, by position, the w that solves Gw = c − λ·f·sign on the active features. */
    double[] minimiser(double lambda) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            int feature = features[i];
            values[i] = problem.correlation(feature) - lambda * problem.penaltyFactor(feature) * signs[feature];
        }
        factor.solve(values);
        return values;
    }

    /** Returns the feature's row of the factor, with the square of its last entry. */
    private double[] factorRow(int feature) {
        double[] row = new double[size + 1];
        for (int i = 0; i < size; i++) {
            row[i] = problem.gram(feature, features[i]);
        }
        factor.forward(row);
        row[size] = problem.gram(feature, feature) - Kernels.dot(row, row, size);
        return row;
    }

    private void append(int feature, double direction, double[] row) {
        row[size] = Math.sqrt(row[size]);
        factor.append(row);
        features[size++] = feature;
        signs[feature] = (byte) (direction < 0 ? -1 : 1);
    }
}
