package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Workers;

/**
 * Some of a table's rows, in memory. The same rows are taken wherever the table is.
 *
 * @param positions of each of them among all rows, ascending
 */
public record Sample(LocalRows rows, long[] positions) {
    /** With fewer groups than this in a sample, it takes rows from all groups instead of whole ones. */
    private static final int FEWEST_GROUPS = 50;

    private static final int FEWEST_ROWS_TO_FIT = 3000;
    private static final int MOST_ROWS_TO_FIT = 25_000;
    private static final int MOST_CELLS_TO_FIT = 1_500_000;

    /** Returns the size of a sample on which a table of so many columns is quickly fitted, and well enough for a side job. */
    public static int rowsToFit(int columns) {
        return Math.min(MOST_ROWS_TO_FIT, Math.max(FEWEST_ROWS_TO_FIT, MOST_CELLS_TO_FIT / Math.max(1, columns)));
    }

    /** Takes all rows if there are at most {@code most}, and otherwise about so many, keeping groups whole. */
    public static Sample of(Rows all, int most, long seed, Workers workers) {
        return all.sample(Choice.of(all.count(), all.units(), most, seed), workers);
    }

    /** Takes each row, or each unit, whose draw from 0 to 1 is below {@code share}. So a larger sample holds a smaller. */
    public record Choice(double share, boolean byUnit, long key) implements Serializable {
        public static Choice of(long rows, long units, int most, long seed) {
            double share = Math.min(1, (double) most / rows);
            boolean byUnit = units < rows && share * units >= FEWEST_GROUPS;
            return new Choice(share, byUnit, Partition.mix(seed));
        }

        /** Returns whether this takes every row that {@code other} does. */
        public boolean covers(Choice other) {
            return share == 1 || (share >= other.share && byUnit == other.byUnit && key == other.key);
        }

        private double draw(long position, long unit) {
            return (Partition.mix(key + (byUnit ? unit : position)) >>> 11) * 0x1p-53;
        }

        int[] among(Batch batch) {
            return among(batch, i -> batch.firstRow() + i);
        }

        int[] among(Batch batch, IntToLongFunction position) {
            return IntStream.range(0, batch.size())
                    .filter(i -> draw(position.applyAsLong(i), batch.units()[i]) < share)
                    .toArray();
        }
    }
}
