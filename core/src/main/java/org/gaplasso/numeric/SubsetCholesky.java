package org.gaplasso.numeric;

import java.util.Arrays;

/**
 * The factor L of G<sub>SS</sub> = LLᵀ, where G is a Gram matrix and S a set of features, the members, that changes one
 * feature at a time in O(|S|²). Least squares on S is then {@link #solve} of the members' products with the response.
 *
 * <p>Vectors are indexed by member, in order of adding. Several threads may solve at once while none adds or removes.
 */
public final class SubsetCholesky {
    /** The members span a feature when they leave no more than this share of its sum of squares. */
    public static final double SPANNED = 1e-10;

    private static final int INITIAL_CAPACITY = 16;

    /** A symmetric, positive semi-definite matrix. Only the entries among members and a candidate are asked for. */
    @FunctionalInterface
    public interface Entries {
        /** Returns one entry. The feature that is being added comes first. */
        double at(int first, int second);

        /** Returns the entries of one feature with each of several, in a fresh array. */
        default double[] with(int first, int[] others) {
            double[] entries = new double[others.length];
            for (int k = 0; k < others.length; k++) {
                entries[k] = at(first, others[k]);
            }
            return entries;
        }
    }

    private final Entries gram;
    private double[][] rows = new double[INITIAL_CAPACITY][];
    private int[] members = new int[INITIAL_CAPACITY];
    private int size;

    /** Starts with no members. */
    public SubsetCholesky(Entries gram) {
        this.gram = gram;
    }

    /** Adds a feature as the last member. Returns false, and changes nothing, if the members span it. */
    public boolean add(int feature) {
        return add(feature, SPANNED);
    }

    /** Does as {@link #add(int)}, with {@code share} in place of {@link #SPANNED}. */
    public boolean add(int feature, double share) {
        double[] row = rowOf(feature);
        boolean distinct = row[size] > Math.max(0, share * gram.at(feature, feature));
        if (distinct) {
            append(feature, row);
        }
        return distinct;
    }

    /**
     * Adds a feature in any case. If the members leave less than {@code floor} > 0 of its sum of squares, its diagonal
     * entry of G is raised until they leave that much.
     */
    public void force(int feature, double floor) {
        double[] row = rowOf(feature);
        row[size] = Math.max(row[size], floor);
        append(feature, row);
    }

    /** Removes a member. The others keep their order. */
    public void remove(int feature) {
        int position = position(feature);
        size--;
        System.arraycopy(members, position + 1, members, position, size - position);
        System.arraycopy(rows, position + 1, rows, position, size - position);
        // Givens rotations clear the entry that each later row has too many.
        double[] cosines = new double[size];
        double[] sines = new double[size];
        for (int i = position; i < size; i++) {
            double[] row = rows[i];
            double carried = row[position];
            for (int j = position; j < i; j++) {
                double next = row[j + 1];
                row[j] = cosines[j] * carried + sines[j] * next;
                carried = cosines[j] * next - sines[j] * carried;
            }
            double length = Math.sqrt(carried * carried + row[i + 1] * row[i + 1]);
            cosines[i] = carried / length;
            sines[i] = row[i + 1] / length;
            row[i] = length;
        }
    }

    /** Returns the number of members. */
    public int size() {
        return size;
    }

    /** Returns the members in order of adding, in a fresh array. */
    public int[] members() {
        return Arrays.copyOf(members, size);
    }

    /** Returns the index of a member in {@link #members}. */
    public int position(int feature) {
        for (int position = size - 1; position >= 0; position--) {
            if (members[position] == feature) {
                return position;
            }
        }
        throw new IllegalArgumentException("Feature " + feature + " is not a member");
    }

    /** Returns G<sub>SS</sub>⁻¹b in a fresh array. */
    public double[] solve(double[] byMember) {
        if (byMember.length != size) {
            throw new IllegalArgumentException("There are " + size + " members, but " + byMember.length + " values");
        }
        double[] solved = byMember.clone();
        forward(solved, 0);
        backward(solved);
        return solved;
    }

    /** Returns G<sub>SS</sub>⁻¹, exactly symmetric, in fresh arrays. */
    public double[][] inverse() {
        double[][] inverse = new double[size][size];
        for (int j = 0; j < size; j++) {
            inverse[j][j] = 1;
            forward(inverse[j], j);
            backward(inverse[j]);
            for (int i = 0; i < j; i++) {
                inverse[i][j] = inverse[j][i];
            }
        }
        return inverse;
    }

    /**
     * Overwrites the first {@link #size} values, b, with L⁻¹b, given that the first {@code done} are solved already.
     * Adding a member spoils no solved value, and removing one spoils those from its position on.
     */
    public void forward(double[] values, int done) {
        // Rows go in fours, which share their products with the values before them.
        double[] earlier = new double[size];
        for (int i = done; i < size; i++) {
            int block = i & -4;
            if (i == block && i + 4 <= size) {
                Kernels.loops(block).dotFour(rows, block, values, block, earlier);
            } else if (block < done || block + 4 > size) {
                earlier[i] = Kernels.dot(rows[i], values, block);
            }
            double rest = values[i] - earlier[i];
            for (int k = block; k < i; k++) {
                rest -= rows[i][k] * values[k];
            }
            values[i] = rest / rows[i][i];
        }
    }

    /** Overwrites the first {@link #size} values, b, with L⁻ᵀb. */
    public void backward(double[] values) {
        for (int i = size - 1; i >= 0; i--) {
            values[i] /= rows[i][i];
            Kernels.addScaled(-values[i], rows[i], values, i);
        }
    }

    /** Returns the row of L that the feature would get, but with the square of its last entry. */
    private double[] rowOf(int feature) {
        double[] row = Arrays.copyOf(gram.with(feature, members()), size + 1);
        forward(row, 0);
        row[size] = gram.at(feature, feature) - Kernels.dot(row, row, size);
        return row;
    }

    private void append(int feature, double[] row) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            members = Arrays.copyOf(members, 2 * size);
        }
        row[size] = Math.sqrt(row[size]);
        rows[size] = row;
        members[size++] = feature;
    }
}
