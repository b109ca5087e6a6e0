package org.gaplasso.spark.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Sample;

/**
 * A sample that depends on the seed and each row's position, and not on the partitions. Each row draws a number from 0
 * to 1, and is taken if that is below {@code rate}, or below the higher rate of a rare column that it has a value in.
 *
 * @param rare the columns of which {@code rate} would keep too few cells
 */
record LearningSample(long seed, double rate, int[] rare, double[] rareRates) implements Serializable {
    private static final double CELLS_PER_COLUMN = 1000;
    private static final double FEWEST_ROWS = 100;

    /** Plans for about {@code cells} cells, and at most as many again for the sake of rare columns. */
    static LearningSample of(long rows, long[] observed, long cells, long seed) {
        double wanted = Math.max(FEWEST_ROWS, (double) cells / observed.length);
        double rate = Math.min(1, wanted / rows);
        int[] rare = IntStream.range(0, observed.length)
                .filter(j -> observed[j] > 0 && observed[j] * rate < CELLS_PER_COLUMN)
                .toArray();
        double quota = Math.min(CELLS_PER_COLUMN, wanted / rare.length);
        return new LearningSample(
                seed,
                rate,
                rare,
                Arrays.stream(rare).mapToDouble(j -> quota / observed[j]).toArray());
    }

    /** Returns the sampled ones among the given rows of a batch. */
    Iterator<double[]> from(Batch batch, int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> takes(batch.firstRow() + row, batch.values(), row))
                .mapToObj(batch.values()::row)
                .iterator();
    }

    /** Returns a plain sample that holds this one. */
    Sample.Choice covering() {
        double highest = Math.max(rate, Arrays.stream(rareRates).max().orElse(0));
        return new Sample.Choice(Math.min(1, highest), false, Partition.mix(seed));
    }

    /** Returns the sampled rows, given those of {@link #covering}. */
    Matrix from(Sample more) {
        Matrix values = more.rows().all().values();
        int[] taken = IntStream.range(0, values.rows())
                .filter(row -> takes(more.positions()[row], values, row))
                .toArray();
        return taken.length == values.rows() ? values : values.selectRows(taken);
    }

    private boolean takes(long position, Matrix values, int row) {
        double draw = (Partition.mix(Partition.mix(seed) + position) >>> 11) * 0x1p-53;
        boolean taken = draw < rate;
        for (int k = 0; k < rare.length && !taken; k++) {
            taken = draw < rareRates[k] && !Double.isNaN(values.get(row, rare[k]));
        }
        return taken;
    }
}
