package org.gaplasso.spark.internal.rows;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.internal.rows.Batch;
import scala.Tuple2;

/**
 * Numbers groups in the order in which they first appear, as one machine does, without the driver seeing a label.
 *
 * <p>Each chunk mentions each of its labels once. Its k-th mention has the key firstRow + k, so keys are unique and
 * ordered as the rows are. A group's number is the rank of its least key, and is sent back to every mention.
 */
record Groups(JavaRDD<Batch> batches, long count) {
    static Groups number(JavaRDD<Placed> chunks, long[] starts) {
        JavaPairRDD<String, Long> mentions =
                chunks.flatMapToPair(Groups::mentions).partitionBy(new HashPartitioner(starts.length));
        JavaPairRDD<String, Long> numbers = mentions.reduceByKey(Math::min)
                .mapToPair(Tuple2::swap)
                .repartitionAndSortWithinPartitions(new Ranges(starts))
                .values()
                .zipWithIndex();
        JavaRDD<Long> answers = JavaPairRDD.fromJavaRDD(mentions.join(numbers).values())
                .repartitionAndSortWithinPartitions(new Ranges(starts))
                .values();
        JavaRDD<Batch> batches = chunks.zipPartitions(
                answers, (partition, inOrder) -> Iterators.transform(partition, chunk -> batch(chunk, inOrder)));
        return new Groups(batches, numbers.count());
    }

    private static Iterator<Tuple2<String, Long>> mentions(Placed chunk) {
        return Streams.mapWithIndex(labels(chunk).distinct(), (label, k) -> new Tuple2<>(label, chunk.firstRow() + k))
                .iterator();
    }

    private static Batch batch(Placed chunk, Iterator<Long> answers) {
        Map<String, Long> numbers = new HashMap<>();
        return chunk.batch(labels(chunk)
                .mapToLong(label -> numbers.computeIfAbsent(label, unseen -> answers.next()))
                .toArray());
    }

    /** A row without a label is a group of its own. */
    private static Stream<String> labels(Placed placed) {
        return IntStream.range(0, placed.chunk().size()).mapToObj(i -> {
            String label = placed.chunk().groups().get(i);
            return label == null ? "row " + (placed.firstRow() + i) : "group " + label;
        });
    }
}
