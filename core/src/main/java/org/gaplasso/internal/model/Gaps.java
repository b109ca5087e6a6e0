package org.gaplasso.internal.model;

/** Tells gaps without a branch. They fall unpredictably, and the JIT makes a branch of any test for NaN. */
public final class Gaps {
    /** Without its sign, a NaN has greater bits than these, and no number has. */
    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private Gaps() {}

    /** Returns 1 for a gap, and otherwise 0. */
    public static int mark(double cell) {
        return (int) ((INFINITY_BITS - (Double.doubleToRawLongBits(cell) & Long.MAX_VALUE)) >>> 63);
    }
}
