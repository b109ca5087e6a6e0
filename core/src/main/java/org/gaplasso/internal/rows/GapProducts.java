package org.gaplasso.internal.rows;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The products of each part of a table that was filled with one constant a column. They give the products under any
 * other constants without the rows: a column z whose gaps are marked by m becomes z + δm.
 */
public final class GapProducts {
    /** The pass costs as much as so many ordinary ones, because it has twice the vectors. */
    private static final int PASSES = 4;

    /** No more than the half-samples' blocks can take, which is what a cluster's driver is sized for. */
    private static final long MOST_NUMBERS = 2_500_000;

    private final WorkingUnits working;
    private final double[] constants;
    private final List<Products> parts;

    /** Takes one pass over rows that were filled with {@code constants}. */
    public GapProducts(
            Rows.Filled filled, double[] constants, WorkingUnits working, Weighting weighting, Partition partition) {
        this.working = working;
        this.constants = constants;
        this.parts = filled.tally(
                        new ProductTally(working, weighting, partition, new GramProducts(2 * working.width())))
                .parts();
    }

    /** Returns whether these beat a pass for each part, and fit in memory. */
    public static boolean payOff(int features, int parts) {
        return parts >= PASSES && 2L * parts * features * features <= MOST_NUMBERS;
    }

    /** Returns the products of one part, had it been filled with {@code others}. */
    public Products within(int part, double[] others) {
        return refilled(parts.get(part), others);
    }

    /** Returns the products of all parts but one, had they been filled with {@code others}. */
    public Products outside(int part, double[] others) {
        return refilled(Products.allBut(part, parts), others);
    }

    private Products refilled(Products marked, double[] others) {
        int p = working.width();
        double[] shifts = new double[p];
        for (int j = 0; j < p; j++) {
            shifts[j] = (others[j] - constants[j]) / working.spreads()[j];
        }
        // The slots of the refilled products, among the marked ones.
        int[] slots = IntStream.concat(IntStream.range(0, p), IntStream.of(marked.response(), marked.constant()))
                .toArray();
        double[][] sums = new double[slots.length][];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double product = shiftedDot(marked, slots[i], slots[j], shifts);
                sums[i][j] = i < p ? product + shifts[i] * shiftedDot(marked, marks(i), slots[j], shifts) : product;
            }
        }
        return new GramProducts(sums, marked.rows());
    }

    /** Returns the dot product of one vector as it is with another once its gaps have been shifted. */
    private double shiftedDot(Products marked, int fixed, int shifted, double[] shifts) {
        double product = marked.dot(fixed, shifted);
        return shifted < shifts.length ? product + shifts[shifted] * marked.dot(fixed, marks(shifted)) : product;
    }

    private int marks(int column) {
        return working.width() + column;
    }
}
