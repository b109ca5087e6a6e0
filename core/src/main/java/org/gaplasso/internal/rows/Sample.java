package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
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

    /** Takes all rows if there are at most {@code most}, and otherwise about so many, keeping groups whole. */
    public static Sample of(Rows all, int most, long seed, Workers workers) {
        double share = Math.min(1, (double) most / all.count());
        Choice choice = new Choice(share, share * all.units() >= FEWEST_GROUPS, Partition.mix(seed));
        if (all instanceof LocalRows local) {
            int[] taken = choice.among(local.all());
            return new Sample(
                    taken.length == local.count() ? local : local.select(taken),
                    Arrays.stream(taken).asLongStream().toArray());
        }
        SampleTally tally = all.tally(new SampleTally(choice));
        return new Sample(LocalRows.of(tally.rows(), workers), tally.positions());
    }

    record Choice(double share, boolean byUnit, long key) implements Serializable {
        int[] among(Batch batch) {
            return IntStream.range(0, batch.size())
                    .filter(i -> takes(byUnit ? batch.units()[i] : batch.firstRow() + i))
                    .toArray();
        }

        private boolean takes(long number) {
            return (Partition.mix(key + number) >>> 11) * 0x1p-53 < share;
        }
    }
}
