package org.gaplasso.spark.internal.rows;

import com.google.common.collect.AbstractIterator;
import java.util.Iterator;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.spark.internal.table.Chunk;
import org.gaplasso.spark.internal.table.Coder;
import org.jspecify.annotations.Nullable;

/** A chunk, and the position of its first row among all usable rows. */
record Placed(long firstRow, Chunk chunk, Coder coder) {
    /** Places the chunks, given where each partition starts and how many usable rows there are in all. */
    static JavaRDD<Placed> all(JavaRDD<Chunk> chunks, Coder coder, long[] starts, long count) {
        return chunks.mapPartitionsWithIndex(
                (index, partition) ->
                        place(partition, coder, starts[index], index + 1 < starts.length ? starts[index + 1] : count),
                false);
    }

    private static Iterator<Placed> place(Iterator<Chunk> chunks, Coder coder, long start, long end) {
        return new AbstractIterator<>() {
            private long next = start;

            @Override
            protected @Nullable Placed computeNext() {
                while (chunks.hasNext() && next <= end) {
                    Placed placed = new Placed(next, chunks.next(), coder);
                    next += placed.chunk.size();
                    if (placed.chunk.size() > 0 && next <= end) {
                        return placed;
                    }
                }
                if (next != end) {
                    throw new InputException("Spark lost part of its cache, and the table had other rows when it was"
                            + " read again. Write the table to a file or checkpoint it, and fit that.");
                }
                return endOfData();
            }
        };
    }

    /** Returns a batch in which each row is resampled on its own. */
    Batch ungrouped() {
        return batch(LongStream.range(firstRow, firstRow + chunk.size()).toArray());
    }

    Batch batch(long[] units) {
        return new Batch(firstRow, coder.values(chunk), coder.response(chunk), chunk.weights(), units);
    }
}
