package org.gaplasso.spark.internal.rows;

import com.google.common.base.Throwables;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.rows.Tally;
import org.slf4j.LoggerFactory;

/** Runs and counts one fit's passes over the rows. Closing it releases all that they cached. */
public final class Passes implements AutoCloseable {
    private final AtomicInteger count = new AtomicInteger();
    private final Map<Class<?>, RDD<?>> caches = new ConcurrentHashMap<>();

    public int count() {
        return count.get();
    }

    /**
     * Returns the same values, kept in the executors' memory or on their disks once a pass has computed them. They take
     * the place of earlier values of their type, which would be computed again if they were still wanted.
     */
    <T extends Serializable> JavaRDD<T> cache(JavaRDD<T> values, Class<T> type) {
        RDD<byte[]> packed = Packing.packAll(values)
                .setName("gaplasso " + type.getSimpleName())
                .persist(StorageLevel.MEMORY_AND_DISK());
        Optional.ofNullable(caches.put(type, packed)).ifPresent(Passes::release);
        return packed.toJavaRDD().map(bytes -> Packing.unpack(bytes, type));
    }

    <B, T extends Tally<B, T>> T tally(JavaRDD<B> batches, T empty) {
        return run(() -> TallyTree.total(batches, empty));
    }

    /** Runs jobs that read the rows once. Scala throws checked exceptions unannounced, and none may get past here. */
    <T> T run(Callable<T> pass) {
        count.incrementAndGet();
        try {
            return pass.call();
        } catch (Exception e) {
            for (Throwable cause : Throwables.getCausalChain(e)) {
                if (cause instanceof InputException || cause instanceof PluginException) {
                    throw (RuntimeException) cause;
                }
            }
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new IllegalStateException("A Spark job failed: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        caches.values().forEach(Passes::release);
    }

    /** Waits, because a session that stops meanwhile prints stack traces. A lost executor must not cost the result. */
    private static void release(RDD<?> cache) {
        try {
            cache.unpersist(true);
        } catch (Exception e) {
            LoggerFactory.getLogger(Passes.class).warn("Could not release the cache {}.", cache.name(), e);
        }
    }
}
