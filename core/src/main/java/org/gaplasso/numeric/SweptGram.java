package org.gaplasso.numeric;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Least squares on a support that changes one feature at a time, with the price of every next change at hand. Where
 * {@link SubsetCholesky} follows the members alone, this also follows every outsider's regression on them, so a change
 * costs O(p·|S|) and a question O(1). Not thread-safe.
 *
 * <p>It keeps the members' rows and the diagonal of the Gram matrix G swept on the support S.
 */
public final class SweptGram {
    private static final double[] OUTSIDE = {};

    private final IntFunction<double[]> columns;
    private final double[] variances;
    private int[] members = {};

    /** Entry j of member i's row is i's coefficient in the regression of outsider j on S, or −G⁻¹(i,j) for a member. */
    private final double[][] rows;

    /** An outsider's variance given the support. */
    private final double[] diagonal;

    /** A member's coefficient, or an outsider's covariance with the residual. */
    private final double[] withResponse;

    private double residual;

    /**
     * Starts from the empty support. No array is changed.
     *
     * @param columns gives a column of G
     * @param variances the diagonal of G
     * @param covariances of each feature with the response
     * @param total the response's variance
     */
    public SweptGram(IntFunction<double[]> columns, double[] variances, double[] covariances, double total) {
        this.columns = columns;
        this.variances = variances;
        this.diagonal = variances.clone();
        this.withResponse = covariances.clone();
        this.residual = total;
        this.rows = new double[variances.length][];
        Arrays.fill(rows, OUTSIDE);
    }

    /** Returns the support in the order of joining, in a fresh array. */
    public int[] members() {
        return members.clone();
    }

    /** Returns whether a feature is in the support. */
    public boolean contains(int feature) {
        return rows[feature].length > 0;
    }

    /** Returns the variance of the response that the support leaves. */
    public double residual() {
        return residual;
    }

    /** Returns a feature's variance given the other members; zero if they span it. */
    public double ownVariance(int feature) {
        return contains(feature) ? -1 / rows[feature][feature] : unlessSpanned(feature, diagonal[feature]);
    }

    /** Returns a member's coefficient, or what an outsider's would be if it joined; zero if the support spans it. */
    public double coefficient(int feature) {
        if (contains(feature)) {
            return withResponse[feature];
        }
        double own = ownVariance(feature);
        return own > 0 ? withResponse[feature] / own : 0;
    }

    /** Returns by how much a member lowers the residual, or an outsider would. */
    public double gain(int feature) {
        double coefficient = coefficient(feature);
        return coefficient * coefficient * ownVariance(feature);
    }

    /** Returns a member's coefficient in the regression of another feature on the members other than that feature. */
    public double regression(int member, int feature) {
        return contains(feature) ? rows[member][feature] * ownVariance(feature) : rows[member][feature];
    }

    /** Returns an outsider's {@link #ownVariance} if {@code member} left. */
    public double ownVarianceWithout(int member, int outsider) {
        double link = rows[member][outsider];
        return unlessSpanned(outsider, diagonal[outsider] - link * link / rows[member][member]);
    }

    /** Returns an outsider's covariance with the residual if {@code member} left. */
    public double covarianceWithout(int member, int outsider) {
        return withResponse[outsider] - rows[member][outsider] * withResponse[member] / rows[member][member];
    }

    /** Returns, ascending, the outsiders that could lower the residual by {@code least} or more if {@code member} left. */
    public int[] replacements(int member, double least) {
        double[] links = rows[member];
        double inverse = 1 / links[member];
        double ratio = withResponse[member] * inverse;
        int[] found = new int[links.length];
        int count = 0;
        for (int j = 0; j < links.length; j++) {
            double own = diagonal[j] - links[j] * links[j] * inverse;
            double covariance = withResponse[j] - links[j] * ratio;
            if (covariance * covariance >= least * own && rows[j].length == 0) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Adds an outsider, unless the support spans it. Returns whether it joined. */
    public boolean add(int feature) {
        if (contains(feature) || ownVariance(feature) == 0) {
            return false;
        }
        double[] row = columns.apply(feature).clone();
        for (int member : members) {
            Kernels.addScaled(-rows[member][feature], columns.apply(member), row, row.length);
        }
        for (int member : members) {
            row[member] = rows[member][feature];
        }
        if (!(row[feature] > 0)) {
            return false;
        }
        sweep(feature, row, 1);
        rows[feature] = row;
        members = Arrays.copyOf(members, members.length + 1);
        members[members.length - 1] = feature;
        return true;
    }

    /** Drops a member. */
    public void remove(int feature) {
        double[] row = rows[feature];
        rows[feature] = OUTSIDE;
        int[] others = new int[members.length - 1];
        int count = 0;
        for (int member : members) {
            if (member != feature) {
                others[count++] = member;
            }
        }
        members = others;
        sweep(feature, row, -1);
    }

    private double unlessSpanned(int feature, double own) {
        return own > SubsetCholesky.SPANNED * variances[feature] ? own : 0;
    }

    /** Sweeps on {@code feature}, whose whole row is given and updated: in for a sign of 1, and out for −1. */
    private void sweep(int feature, double[] row, int sign) {
        double pivot = row[feature];
        double response = withResponse[feature];
        for (int member : members) {
            double ratio = row[member] / pivot;
            Kernels.addScaled(-ratio, row, rows[member], row.length);
            rows[member][feature] = sign * ratio;
        }
        for (int j = 0; j < row.length; j++) {
            double ratio = row[j] / pivot;
            diagonal[j] -= ratio * row[j];
            withResponse[j] -= ratio * response;
            row[j] = sign * ratio;
        }
        residual -= response * response / pivot;
        withResponse[feature] = sign * response / pivot;
        diagonal[feature] = -1 / pivot;
        row[feature] = -1 / pivot;
    }
}
