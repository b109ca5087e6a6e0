package org.gaplasso.spark.internal.rows;

import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Workers;
import scala.Tuple2;

/**
 * Tallies each partition, and merges neighbors on the executors until few enough are left for the driver. Unlike
 * Spark's own tree, it merges in the order of the rows and not of arrival, so that rounding is the same in every run.
 */
final class TallyTree {
    private static final int BRANCHES = 8;
    private static final int MOST_TALLIES_ON_DRIVER = 16;
    private static final long MOST_NUMBERS_ON_DRIVER = 4_000_000;

    private TallyTree() {}

    static <B, T extends Tally<B, T>> T total(JavaRDD<B> batches, T empty) {
        JavaRDD<byte[]> tallies = batches.mapPartitions(partition -> {
            T tally = empty.empty();
            partition.forEachRemaining(batch -> tally.add(batch, Workers.of(1)));
            return List.of(Packing.pack(tally)).iterator();
        });
        long affordable = Math.min(MOST_TALLIES_ON_DRIVER, MOST_NUMBERS_ON_DRIVER / Math.max(1, empty.size()));
        while (tallies.getNumPartitions() > Math.max(1, affordable)) {
            tallies = gatherNeighbors(tallies).mapPartitions(neighbors -> List.of(Packing.pack(merge(neighbors, empty)))
                    .iterator());
        }
        return merge(tallies.collect().iterator(), empty);
    }

    private static JavaRDD<byte[]> gatherNeighbors(JavaRDD<byte[]> onePerPartition) {
        int count = onePerPartition.getNumPartitions();
        long[] starts = LongStream.iterate(0, start -> start < count, start -> start + BRANCHES)
                .toArray();
        JavaRDD<Tuple2<Long, byte[]>> numbered = onePerPartition.mapPartitionsWithIndex(
                (index, tally) ->
                        List.of(new Tuple2<>((long) index, tally.next())).iterator(),
                false);
        return JavaPairRDD.fromJavaRDD(numbered)
                .repartitionAndSortWithinPartitions(new Ranges(starts))
                .values();
    }

    @SuppressWarnings("unchecked") // A tally's class is its own type T.
    private static <B, T extends Tally<B, T>> T merge(Iterator<byte[]> packed, T empty) {
        Class<T> type = (Class<T>) empty.getClass();
        T total = Packing.unpack(packed.next(), type);
        packed.forEachRemaining(later -> total.merge(Packing.unpack(later, type)));
        return total;
    }
}
