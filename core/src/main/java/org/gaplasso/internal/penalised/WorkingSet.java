package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/** The features that a {@link ProximalNewton} step may move, with the loss's curvature among them and the intercept. */
final class WorkingSet {
    private static final int LEAST_GROWTH = 24;

    /** Of its penalty: a member at zero whose gradient is below this will not move soon. */
    private static final double IDLE = 0.7;

    private final BitSet members = new BitSet();
    private int[] columns = {};
    private double[][] curvature = {};

    int[] columns() {
        return columns;
    }

    /**
     * Admits what must move and, while at it, what soon will, since each admission costs a fresh curvature. Members that
     * are at zero and far from moving then leave.
     *
     * @param urge for each feature, its gradient as a share of its penalty; above 1 it must move
     * @return whether anything was admitted
     */
    boolean admit(double[] urge, double[] point) {
        double[] waiting = new double[urge.length];
        boolean needed = false;
        for (int j = members.nextClearBit(0); j < urge.length; j = members.nextClearBit(j + 1)) {
            waiting[j] = urge[j];
            needed |= urge[j] > 1;
        }
        if (!needed) {
            return false;
        }
        int room = Math.min(urge.length, Math.max(LEAST_GROWTH, columns.length / 4));
        boolean crowded = columns.length + room < urge.length / 2;
        Arrays.stream(columns)
                .filter(j -> crowded && point[j] == 0 && urge[j] < IDLE)
                .forEach(members::clear);
        double[] sorted = waiting.clone();
        Arrays.sort(sorted);
        double least = Math.max(sorted[sorted.length - room], Double.MIN_VALUE);
        IntStream.range(0, urge.length).filter(j -> waiting[j] >= least).forEach(members::set);
        columns = members.stream().toArray();
        return true;
    }

    void include(double[] point) {
        IntStream.range(0, point.length - 1).filter(j -> point[j] != 0).forEach(members::set);
        columns = members.stream().toArray();
    }

    void measure(Loss loss, double[] point) {
        curvature = loss.at(point, columns, true).curvature();
    }

    /** Returns the members' entries of a vector over all features and the intercept, and last the intercept's. */
    double[] within(double[] all) {
        double[] picked = new double[columns.length + 1];
        Arrays.setAll(picked, k -> all[k < columns.length ? columns[k] : all.length - 1]);
        return picked;
    }

    /** Returns the squared length of a move, measured by the curvature: twice what the move gains. */
    double squaredLength(double[] move) {
        return Kernels.dot(move, times(move), move.length);
    }

    /** Bends the curvature so that it explains how a move changed the gradient: the update of BFGS. */
    void learn(double[] move, double[] gradientChange) {
        double[] expected = times(move);
        double due = Kernels.dot(move, expected, move.length);
        double seen = Kernels.dot(move, gradientChange, move.length);
        // Any further from what was due, the change is rounding, or the step was too long to learn from.
        if (seen > due / 10 && seen < 10 * due) {
            for (int k = 0; k < move.length; k++) {
                Kernels.addScaled(gradientChange[k] / seen, gradientChange, curvature[k], move.length);
                Kernels.addScaled(-expected[k] / due, expected, curvature[k], move.length);
            }
        }
    }

    /**
     * Returns the quadratic model around {@code at} as a problem in the members' coefficients, with the intercept at its
     * best for each, and with {@code ridge} added to the diagonal.
     *
     * @param scale the size of the loss, against which the solver measures its tolerance
     */
    LassoProblem model(double[] at, double[] descent, double[] ridge, double scale, long rows) {
        int size = columns.length;
        double[][] gram = new double[size][];
        double[] correlations = new double[size];
        double meanSquare = 2 * scale;
        for (int k = 0; k < size; k++) {
            double link = overIntercept(curvature[k][size]);
            gram[k] = Arrays.copyOf(curvature[k], size);
            Kernels.addScaled(-link, curvature[size], gram[k], size);
            gram[k][k] = Math.max(0, gram[k][k]);
            double slope = descent[k] - link * descent[size];
            correlations[k] = Kernels.dot(gram[k], at, size) + slope;
            meanSquare += at[k] * (correlations[k] + slope);
            gram[k][k] += ridge[k];
        }
        return LassoProblem.ofGram(gram, correlations, Math.max(meanSquare, 2 * scale), rows);
    }

    /** Returns the intercept's best move, given the others'. */
    double interceptMove(double[] move, double[] descent) {
        int size = columns.length;
        return overIntercept(descent[size] - Kernels.dot(curvature[size], move, size));
    }

    private double overIntercept(double value) {
        double own = curvature[columns.length][columns.length];
        return own > 0 ? value / own : 0;
    }

    private double[] times(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, k -> Kernels.dot(curvature[k], vector, vector.length));
        return product;
    }
}
