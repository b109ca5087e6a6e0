package org.gaplasso.diagnostics.internal;

/** How many rows two columns must share before their correlation is believed. */
public final class Overlap {
    private Overlap() {}

    /** Returns the number that the neighbor imputers use by default. */
    public static int minimum(int rows) {
        return Math.max(2, Math.min(10, rows / 4));
    }
}
