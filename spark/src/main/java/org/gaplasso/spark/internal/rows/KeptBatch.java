package org.gaplasso.spark.internal.rows;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.Serializable;
import java.time.Duration;
import java.util.UUID;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.FilledBatch.Fills;
import org.gaplasso.internal.rows.FilledBatch.Memory;
import org.gaplasso.internal.rows.PackedBatch;
import org.gaplasso.spi.FittedImputer;

/**
 * A filled batch as it is cached: everything but its imputer.
 *
 * @param filling the same for all batches that were filled together, and for no others
 */
record KeptBatch(UUID filling, PackedBatch rows, Fills fills) implements Serializable {
    /**
     * The errors of the fills stay the same over Newton's steps, and cost more than a step does. So each executor keeps them
     * between passes, in an eighth of its heap at most, and gives them up when memory is short.
     */
    private static final Cache<Key, Memory> MEMORIES = CacheBuilder.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8)
            .<Key, Memory>weigher((key, memory) -> key.bytes)
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    private record Key(UUID filling, long firstRow, int bytes) {}

    static KeptBatch of(UUID filling, FilledBatch filled) {
        return new KeptBatch(filling, PackedBatch.of(filled.batch()), filled.fills());
    }

    FilledBatch with(FittedImputer imputer) {
        Batch batch = rows.unpack();
        Key key = new Key(filling, batch.firstRow(), 18 * fills.values().length + 12 * batch.size());
        return new FilledBatch(batch, imputer, fills, MEMORIES.asMap().computeIfAbsent(key, unseen -> new Memory()));
    }
}
