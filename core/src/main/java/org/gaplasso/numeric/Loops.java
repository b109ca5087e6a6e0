package org.gaplasso.numeric;

/**
 * The innermost loops of {@link Kernels}. The order and rounding of every sum are laid down here, so all
 * implementations give the same bits and one can take over from another in the middle of a run.
 */
interface Loops {
    /** {@link #addProducts} takes left vectors in multiples of this. */
    int LEFT_MULTIPLE = 4;

    /** {@link #addProducts} takes right vectors in multiples of this. */
    int RIGHT_MULTIPLE = 16;

    /**
     * Whole groups of eight products go into eight sums, by position in the group. With t<sub>k</sub> = s<sub>k</sub> +
     * s<sub>k+4</sub> they are joined as (t₀ + t₁) + (t₂ + t₃), and the products left over are added in order.
     */
    double dot(double[] a, double[] b, int length);

    /** Puts the {@link #dot} of {@code other} with each of four vectors, from {@code first} on, in their places in {@code dots}. */
    default void dotFour(double[][] vectors, int first, double[] other, int length, double[] dots) {
        for (int k = first; k < first + 4; k++) {
            dots[k] = dot(vectors[k], other, length);
        }
    }

    /**
     * Adds left[i][k]·right[j][k] to sums[i][j] for each k in [from, to) in order, rounding as {@link MultiplyAdd} does.
     * Entries with j > i + {@code reach} are not wanted, and may be skipped. A row of sums may end with the
     * last tile of the two multiples that holds a wanted entry.
     */
    void addProducts(double[][] left, double[][] right, int from, int to, int reach, double[][] sums);
}
