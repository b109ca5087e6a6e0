package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.BitSet;

/** Assigns each row to a part from its position and unit alone, so that any machine can tell where a row belongs. */
public interface Partition extends Serializable {
    int parts();

    int partOf(long row, long unit);

    static Partition whole() {
        return new SinglePart();
    }

    /** Deals the units 0, …, {@code units} − 1 at random into parts whose sizes differ by at most one. */
    static Partition random(int parts, long units, long seed) {
        return new RandomPartition(parts, units, seed);
    }

    /** Deals the units like {@link #random}, and spreads those with an outcome above zero evenly. */
    static Partition stratified(int parts, LocalRows rows, long seed) {
        return ListedPartition.stratified(parts, rows, seed);
    }

    /** Deals the units of rows at hand exactly as {@link #random} does, and is quicker to ask many times. */
    static Partition listed(int parts, LocalRows rows, long seed) {
        return ListedPartition.of(random(parts, rows.units(), seed), rows.units());
    }

    /** Puts the given rows in part 1 and all others in part 0. */
    static Partition holdingOut(BitSet rows) {
        return new HeldOutRows(rows);
    }

    /** Puts the rows of the given parts of this partition in part 1 and all others in part 0. */
    default Partition singlingOut(BitSet chosenParts) {
        return new SingledOutParts(this, chosenParts);
    }

    /** Puts the rows of one part of this partition in part 1 and all others in part 0. */
    default Partition singlingOut(int part) {
        BitSet chosen = new BitSet();
        chosen.set(part);
        return singlingOut(chosen);
    }

    /** Scrambles 64 bits, as the SplitMix generator does. */
    static long mix(long bits) {
        long z = bits + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
