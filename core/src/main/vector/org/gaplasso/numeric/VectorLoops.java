package org.gaplasso.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API. It is compiled apart from the rest, and only {@link FastPath} loads it, by name. */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    private static final VectorSpecies<Double> WIDEST =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = WIDEST.length();

    /** A panel holds a slice of this many right vectors, interleaved so that entry k of all of them is contiguous. */
    private static final int PANEL = 2 * LANES;

    private static final int SLICE = 256;
    private static final Loops SCALAR = new ScalarLoops();

    /** The JIT keeps a running sum in a register only if it knows its class. A cast to these tells it, with or without a profile. */
    private static final Class<? extends DoubleVector> OF_FOUR =
            FOUR.vectorType().asSubclass(DoubleVector.class);

    private static final Class<? extends DoubleVector> OF_WIDEST =
            WIDEST.vectorType().asSubclass(DoubleVector.class);

    @Override
    public double dot(double[] a, double[] b, int length) {
        if (LANES < 4) {
            return SCALAR.dot(a, b, length);
        }
        DoubleVector low = DoubleVector.zero(FOUR);
        DoubleVector high = DoubleVector.zero(FOUR);
        int whole = length & -8;
        for (int i = 0; i < whole; i += 8) {
            low = addProduct(low, a, i, DoubleVector.fromArray(FOUR, b, i));
            high = addProduct(high, a, i + 4, DoubleVector.fromArray(FOUR, b, i + 4));
        }
        return finish(low, high, a, b, length);
    }

    @Override
    public void dotFour(double[][] vectors, int first, double[] other, int length, double[] dots) {
        if (LANES < 4) {
            SCALAR.dotFour(vectors, first, other, length, dots);
            return;
        }
        double[] vector0 = vectors[first];
        double[] vector1 = vectors[first + 1];
        double[] vector2 = vectors[first + 2];
        double[] vector3 = vectors[first + 3];
        DoubleVector zero = DoubleVector.zero(FOUR);
        DoubleVector low0 = zero;
        DoubleVector low1 = zero;
        DoubleVector low2 = zero;
        DoubleVector low3 = zero;
        DoubleVector high0 = zero;
        DoubleVector high1 = zero;
        DoubleVector high2 = zero;
        DoubleVector high3 = zero;
        for (int i = 0; i < (length & -8); i += 8) {
            DoubleVector low = DoubleVector.fromArray(FOUR, other, i);
            DoubleVector high = DoubleVector.fromArray(FOUR, other, i + 4);
            low0 = addProduct(low0, vector0, i, low);
            high0 = addProduct(high0, vector0, i + 4, high);
            low1 = addProduct(low1, vector1, i, low);
            high1 = addProduct(high1, vector1, i + 4, high);
            low2 = addProduct(low2, vector2, i, low);
            high2 = addProduct(high2, vector2, i + 4, high);
            low3 = addProduct(low3, vector3, i, low);
            high3 = addProduct(high3, vector3, i + 4, high);
        }
        dots[first] = finish(low0, high0, vector0, other, length);
        dots[first + 1] = finish(low1, high1, vector1, other, length);
        dots[first + 2] = finish(low2, high2, vector2, other, length);
        dots[first + 3] = finish(low3, high3, vector3, other, length);
    }

    private static DoubleVector addProduct(DoubleVector sum, double[] vector, int at, DoubleVector factors) {
        return OF_FOUR.cast(sum).add(DoubleVector.fromArray(FOUR, vector, at).mul(factors));
    }

    /** Joins the eight sums, and adds the products that were left over. */
    private static double finish(DoubleVector low, DoubleVector high, double[] a, double[] b, int length) {
        return addRest(total(OF_FOUR.cast(low).add(OF_FOUR.cast(high))), a, b, length);
    }

    private static double total(DoubleVector sums) {
        return (sums.lane(0) + sums.lane(1)) + (sums.lane(2) + sums.lane(3));
    }

    private static double addRest(double start, double[] a, double[] b, int length) {
        double sum = start;
        for (int i = length & -8; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void addProducts(double[][] left, double[][] right, int from, int to, int reach, double[][] sums) {
        double[][] panels = new double[right.length / PANEL][PANEL * Math.min(SLICE, to - from)];
        for (int start = from; start < to; start += SLICE) {
            int depth = Math.min(SLICE, to - start);
            for (int j = 0; j < right.length; j += 4) {
                interleave(right, j, start, depth, panels[j / PANEL]);
            }
            for (int i = 0; i < left.length; i += 4) {
                for (int j = 0; j < right.length && j - i - 3 <= reach; j += PANEL) {
                    addTile(left, i, panels[j / PANEL], j, start, depth, sums);
                }
            }
        }
    }

    /** Copies a slice of four right vectors into their places in a panel. */
    private static void interleave(double[][] right, int j, int start, int depth, double[] panel) {
        double[] right0 = right[j];
        double[] right1 = right[j + 1];
        double[] right2 = right[j + 2];
        double[] right3 = right[j + 3];
        int place = j % PANEL;
        for (int k = 0; k < depth; k++) {
            panel[k * PANEL + place] = right0[start + k];
            panel[k * PANEL + place + 1] = right1[start + k];
            panel[k * PANEL + place + 2] = right2[start + k];
            panel[k * PANEL + place + 3] = right3[start + k];
        }
    }

    /** Four left vectors by one panel, with the sums in eight registers. */
    private static void addTile(double[][] left, int i, double[] panel, int j, int start, int depth, double[][] sums) {
        double[] left0 = left[i];
        double[] left1 = left[i + 1];
        double[] left2 = left[i + 2];
        double[] left3 = left[i + 3];
        DoubleVector low0 = DoubleVector.fromArray(WIDEST, sums[i], j);
        DoubleVector low1 = DoubleVector.fromArray(WIDEST, sums[i + 1], j);
        DoubleVector low2 = DoubleVector.fromArray(WIDEST, sums[i + 2], j);
        DoubleVector low3 = DoubleVector.fromArray(WIDEST, sums[i + 3], j);
        DoubleVector high0 = DoubleVector.fromArray(WIDEST, sums[i], j + LANES);
        DoubleVector high1 = DoubleVector.fromArray(WIDEST, sums[i + 1], j + LANES);
        DoubleVector high2 = DoubleVector.fromArray(WIDEST, sums[i + 2], j + LANES);
        DoubleVector high3 = DoubleVector.fromArray(WIDEST, sums[i + 3], j + LANES);
        for (int k = 0; k < depth; k++) {
            DoubleVector low = DoubleVector.fromArray(WIDEST, panel, k * PANEL);
            DoubleVector high = DoubleVector.fromArray(WIDEST, panel, k * PANEL + LANES);
            DoubleVector entry0 = DoubleVector.broadcast(WIDEST, left0[start + k]);
            low0 = multiplyAdd(low, entry0, low0);
            high0 = multiplyAdd(high, entry0, high0);
            DoubleVector entry1 = DoubleVector.broadcast(WIDEST, left1[start + k]);
            low1 = multiplyAdd(low, entry1, low1);
            high1 = multiplyAdd(high, entry1, high1);
            DoubleVector entry2 = DoubleVector.broadcast(WIDEST, left2[start + k]);
            low2 = multiplyAdd(low, entry2, low2);
            high2 = multiplyAdd(high, entry2, high2);
            DoubleVector entry3 = DoubleVector.broadcast(WIDEST, left3[start + k]);
            low3 = multiplyAdd(low, entry3, low3);
            high3 = multiplyAdd(high, entry3, high3);
        }
        OF_WIDEST.cast(low0).intoArray(sums[i], j);
        OF_WIDEST.cast(low1).intoArray(sums[i + 1], j);
        OF_WIDEST.cast(low2).intoArray(sums[i + 2], j);
        OF_WIDEST.cast(low3).intoArray(sums[i + 3], j);
        OF_WIDEST.cast(high0).intoArray(sums[i], j + LANES);
        OF_WIDEST.cast(high1).intoArray(sums[i + 1], j + LANES);
        OF_WIDEST.cast(high2).intoArray(sums[i + 2], j + LANES);
        OF_WIDEST.cast(high3).intoArray(sums[i + 3], j + LANES);
    }

    private static DoubleVector multiplyAdd(DoubleVector a, DoubleVector b, DoubleVector sum) {
        return MultiplyAdd.FUSED ? a.fma(b, OF_WIDEST.cast(sum)) : a.mul(b).add(OF_WIDEST.cast(sum));
    }
}
