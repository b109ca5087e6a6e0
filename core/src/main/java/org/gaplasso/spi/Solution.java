package org.gaplasso.spi;

/** A solver's answer at one λ. Immutable; it stores only the non-zero coefficients. */
public final class Solution {
    /** Whether the solver reached its tolerance. */
    public enum Status {
        /** The duality gap is within the solver's tolerance. */
        CONVERGED,
        /** The solver stopped first. The pipeline tells the user. */
        NOT_CONVERGED
    }

    private final double lambda;
    private final int features;
    private final int[] support;
    private final double[] values;
    private final Status status;
    private final double dualityGap;

    private Solution(double lambda, double[] coefficients, Status status, double dualityGap) {
        int size = 0;
        for (double coefficient : coefficients) {
            size += coefficient != 0 ? 1 : 0;
        }
        this.support = new int[size];
        this.values = new double[size];
        for (int j = 0, k = 0; k < size; j++) {
            if (coefficients[j] != 0) {
                support[k] = j;
                values[k++] = coefficients[j];
            }
        }
        this.lambda = lambda;
        this.features = coefficients.length;
        this.status = status;
        this.dualityGap = dualityGap;
    }

    /** Copies {@code coefficients}, one for each feature. {@link LassoProblem#dualityGap} computes the gap. */
    public static Solution of(double lambda, double[] coefficients, Status status, double dualityGap) {
        return new Solution(lambda, coefficients, status, dualityGap);
    }

    /** Returns the λ that was solved for. */
    public double lambda() {
        return lambda;
    }

    /** Returns a fresh array with one coefficient for each feature. */
    public double[] coefficients() {
        double[] coefficients = new double[features];
        for (int k = 0; k < support.length; k++) {
            coefficients[support[k]] = values[k];
        }
        return coefficients;
    }

    /** Returns the indices of the non-zero coefficients, ascending, in a fresh array. */
    public int[] support() {
        return support.clone();
    }

    /** Returns whether the solver converged. */
    public Status status() {
        return status;
    }

    /** Returns a bound on how far the objective is above its minimum. */
    public double dualityGap() {
        return dualityGap;
    }
}
