package org.gaplasso.spark.internal.rows;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function0;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.spark.internal.table.Census;
import org.gaplasso.spark.internal.table.Chunk;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.PluginContext;

/** Rows in an RDD, numbered as one machine would number them. Only tallies and a sample reach the driver. */
public final class ClusterRows implements Rows {
    private final Source source;
    private final JavaRDD<Batch> batches;
    private final int width;

    /** What all selections of the columns share. */
    private record Source(Passes passes, Census census, long units, ImputerRecipe recipe, Learning learning) {}

    private ClusterRows(Source source, JavaRDD<Batch> batches, int width) {
        this.source = source;
        this.batches = batches;
        this.width = width;
    }

    /** Reads, checks and caches the table in one pass, and numbers its groups, if any, in another. */
    public static ClusterRows read(
            JavaRDD<Chunk> table, int width, boolean grouped, Named<Imputer> imputer, long sampleCells, Passes passes) {
        JavaRDD<Chunk> chunks = passes.cache(table, Chunk.class);
        List<byte[]> byPartition = passes.run(chunks.mapPartitions(ClusterRows::census)::collect);
        long[] starts = new long[byPartition.size()];
        Census census = Census.NONE;
        for (int partition = 0; partition < starts.length; partition++) {
            starts[partition] = census.used();
            census = census.plus(Packing.unpack(byPartition.get(partition), Census.class));
        }
        census.requireSound();
        JavaRDD<Placed> placed = Placed.all(chunks, starts, census.used());
        Groups units = grouped && census.used() > 0
                ? passes.run(() -> Groups.number(placed, starts))
                : new Groups(placed.map(Placed::ungrouped), census.used());
        Learning learning = new Learning(passes, sampleCells);
        return new ClusterRows(
                new Source(passes, census, units.count(), ImputerRecipe.of(imputer), learning), units.batches(), width);
    }

    private static Iterator<byte[]> census(Iterator<Chunk> chunks) {
        Census census = Streams.stream(chunks).map(Chunk::census).reduce(Census.NONE, Census::plus);
        return List.of(Packing.pack(census)).iterator();
    }

    public Census census() {
        return source.census;
    }

    @Override
    public long count() {
        return source.census.used();
    }

    @Override
    public long units() {
        return source.units;
    }

    @Override
    public Optional<LocalRows> inMemory() {
        return Optional.empty();
    }

    @Override
    public Rows map(Change change) {
        return new ClusterRows(source, batches.map(change::apply), width);
    }

    @Override
    public Rows selectColumns(int[] columns) {
        return new ClusterRows(source, batches.map(batch -> batch.selectColumns(columns)), (int)
                Arrays.stream(columns).filter(j -> j < width).count());
    }

    @Override
    public <T extends Tally<Batch, T>> T tally(T empty) {
        return source.passes.tally(batches, empty);
    }

    @Override
    public Learned learn(Named<Imputer> imputer, Partition training, PluginContext context) {
        return source.learning.learn(imputer, batches, width, training, context);
    }

    @Override
    public Filled fill(CheckedImputer imputer) {
        Function0<CheckedImputer> restorer = source.recipe.restorer(imputer, width);
        JavaRDD<KeptBatch> filled = mapWith(batches, restorer, FilledBatch::new).map(KeptBatch::of);
        JavaRDD<KeptBatch> kept = source.passes.cache(filled, KeptBatch.class);
        return new FilledRows(mapWith(kept, restorer, KeptBatch::with), source.passes);
    }

    @Override
    public Filled fillForOnePass(CheckedImputer imputer) {
        return new FilledRows(
                mapWith(batches, source.recipe.restorer(imputer, width), FilledBatch::new), source.passes);
    }

    private static <T> JavaRDD<FilledBatch> mapWith(
            JavaRDD<T> values, Function0<CheckedImputer> restorer, Joining<T> joining) {
        return values.mapPartitions(partition -> {
            CheckedImputer imputer = restorer.call();
            return Iterators.transform(partition, value -> joining.apply(value, imputer));
        });
    }

    private interface Joining<T> extends BiFunction<T, CheckedImputer, FilledBatch>, Serializable {}

    private record FilledRows(JavaRDD<FilledBatch> batches, Passes passes) implements Filled {
        @Override
        public <T extends Tally<FilledBatch, T>> T tally(T empty) {
            return passes.tally(batches, empty);
        }

        @Override
        public Optional<Matrix> inMemory() {
            return Optional.empty();
        }
    }
}
