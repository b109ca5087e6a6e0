package org.gaplasso.spark.internal.rows;

import java.util.TreeMap;
import org.apache.spark.Partitioner;

/** Sends consecutive numbers to the same partition, so that sorting within partitions restores their order. */
final class Ranges extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final TreeMap<Long, Integer> byStart = new TreeMap<>();
    private final int partitions;

    /** Takes the first number of each partition. An empty partition starts where the next one does. */
    Ranges(long[] starts) {
        partitions = starts.length;
        for (int partition = 0; partition < partitions; partition++) {
            byStart.put(starts[partition], partition);
        }
    }

    @Override
    public int numPartitions() {
        return partitions;
    }

    @Override
    public int getPartition(Object key) {
        return byStart.floorEntry((Long) key).getValue();
    }
}
