package org.gaplasso.spark.internal.rows;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.spark.internal.table.Census;
import org.gaplasso.spark.internal.table.Chunk;

/**
 * A table that has been read, checked, counted and cached, all in one pass.
 *
 * @param starts the position of each partition's first usable row
 */
public record CachedTable(JavaRDD<Chunk> chunks, long[] starts, Census census, Passes passes) {

    public static CachedTable read(JavaRDD<Chunk> table, Passes passes) {
        JavaRDD<Chunk> chunks = passes.cache(table, Chunk.class);
        List<byte[]> byPartition = passes.run(chunks.mapPartitions(CachedTable::census)::collect);
        long[] starts = new long[byPartition.size()];
        Census census = new Census();
        for (int partition = 0; partition < starts.length; partition++) {
            starts[partition] = census.used();
            census.add(Packing.unpack(byPartition.get(partition), Census.class));
        }
        census.requireSound();
        return new CachedTable(chunks, starts, census, passes);
    }

    private static Iterator<byte[]> census(Iterator<Chunk> chunks) {
        Census last = new Census();
        while (chunks.hasNext()) {
            last = Objects.requireNonNullElse(chunks.next().census(), last);
        }
        return List.of(Packing.pack(last)).iterator();
    }
}
