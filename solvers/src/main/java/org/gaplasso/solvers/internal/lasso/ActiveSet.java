package org.gaplasso.solvers.internal.lasso;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.spi.LassoProblem;

/** The features that may be non-zero, in order of entry, with their signs and the factor of their Gram matrix. */
final class ActiveSet {
    /** An exact minimum needs every column whose own share of its variance is more than rounding. */
    private static final double COLLINEAR = 1e-13;

    /** The share that a collinear column is given instead, to keep the factor invertible. */
    private static final double SMALLEST_PIVOT = 1e-14;

    /** Below this share a column makes the factor ill-conditioned, which a mere guess is not worth. */
    private static final double NEARLY_COLLINEAR = 1e-4;

    /** The rounding error in a gradient, relative to the terms that were summed to get it. */
    private static final double ROUNDING = 2e-14;

    private final LassoProblem problem;
    private final SubsetCholesky factor;
    private final int[] features;
    private final byte[] signs;
    private int size;

    // L⁻¹c and L⁻¹(f·sign): half of every solve. A change to the set spoils only the entries from its position on.
    private final double[] forwardCorrelations;
    private final double[] forwardPenalties;
    private int forwardCount;

    ActiveSet(LassoProblem problem) {
        this.problem = problem;
        this.factor = new SubsetCholesky(problem.hasColumns() ? new FromColumns(problem) : problem::gram);
        this.features = new int[problem.features()];
        this.signs = new byte[problem.features()];
        this.forwardCorrelations = new double[problem.features()];
        this.forwardPenalties = new double[problem.features()];
    }

    int size() {
        return size;
    }

    int feature(int position) {
        return features[position];
    }

    /** Returns the position of an active feature. */
    int position(int feature) {
        return factor.position(feature);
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
        return addIfUnexplained(feature, direction, COLLINEAR);
    }

    /** Adds a feature that is only a guess, unless it is even nearly collinear with the active ones. */
    boolean addIfDistinct(int feature, double direction) {
        return addIfUnexplained(feature, direction, NEARLY_COLLINEAR);
    }

    /** Adds the feature in any case. If it is collinear, the next solve points far along the dependence. */
    void add(int feature, double direction) {
        factor.force(feature, SMALLEST_PIVOT * problem.gram(feature, feature));
        enter(feature, direction);
    }

    void remove(int position) {
        factor.remove(features[position]);
        signs[features[position]] = 0;
        size--;
        System.arraycopy(features, position + 1, features, position, size - position);
        forwardCount = Math.min(forwardCount, position);
    }

    /** Returns, by position, the w that solves Gw = c − λ·f·sign on the active features. */
    double[] minimiser(double lambda) {
        solveForward();
        double[] values = Arrays.copyOf(forwardCorrelations, size);
        Kernels.addScaled(-lambda, forwardPenalties, values, size);
        factor.backward(values);
        return values;
    }

    /** Returns, by position, how fast the {@link #minimiser} grows as λ falls. */
    double[] direction() {
        solveForward();
        double[] values = Arrays.copyOf(forwardPenalties, size);
        factor.backward(values);
        return values;
    }

    /** Spreads values given by position over all the features. */
    double[] byFeature(double[] values) {
        double[] spread = new double[problem.features()];
        for (int i = 0; i < size; i++) {
            spread[features[i]] = values[i];
        }
        return spread;
    }

    /** Returns what counts as zero in g, per unit of a column's scale, at coefficients given by position. */
    double rounding(double[] coefficients) {
        double terms = Math.sqrt(problem.responseMeanSquare());
        for (int i = 0; i < size; i++) {
            terms += Math.abs(coefficients[i]) * scale(features[i]);
        }
        return ROUNDING * terms;
    }

    /** Returns whether an active feature's coefficient is zero but for rounding, or has lost its sign at λ. */
    boolean mustLeave(int feature, double coefficient, double lambda, double rounding) {
        boolean signed = lambda * problem.penaltyFactor(feature) > 0;
        // Half of what it takes to enter, so that it cannot come straight back.
        return (signed ? coefficient * signs[feature] : Math.abs(coefficient)) * scale(feature) <= rounding / 2;
    }

    /** Returns the root mean square of any column. */
    double scale(int feature) {
        return Math.sqrt(problem.gram(feature, feature));
    }

    private void solveForward() {
        for (int i = forwardCount; i < size; i++) {
            forwardCorrelations[i] = problem.correlation(features[i]);
            forwardPenalties[i] = problem.penaltyFactor(features[i]) * signs[features[i]];
        }
        factor.forward(forwardCorrelations, forwardCount);
        factor.forward(forwardPenalties, forwardCount);
        forwardCount = size;
    }

    private boolean addIfUnexplained(int feature, double direction, double share) {
        if (size < problem.rows() && factor.add(feature, share)) {
            enter(feature, direction);
        }
        return contains(feature);
    }

    private void enter(int feature, double direction) {
        features[size++] = feature;
        signs[feature] = (byte) (direction < 0 ? -1 : 1);
    }

    private record FromColumns(LassoProblem problem) implements SubsetCholesky.Entries {
        @Override
        public double at(int first, int second) {
            return problem.gram(first, second);
        }

        @Override
        public double[] with(int first, int[] others) {
            return ColumnPass.products(problem, others, problem.column(first));
        }
    }
}
