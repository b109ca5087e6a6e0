package org.gaplasso.spark.internal.rows;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function0;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spark.internal.table.Coder;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.PluginContext;

/** Rows in an RDD, numbered as one machine would number them. Only tallies and a sample reach the driver. */
public final class ClusterRows implements Rows {
    private final Source source;
    private final Change change;
    private final JavaRDD<Batch> batches;
    private final int width;

    /** What all selections of the columns share. */
    private record Source(
            JavaRDD<Batch> batches,
            Passes passes,
            long count,
            long units,
            ImputerRecipe recipe,
            Learning learning,
            SamplePool pool) {}

    private record Unchanged() implements Change {
        @Override
        public Batch apply(Batch batch) {
            return batch;
        }
    }

    private ClusterRows(Source source, Change change, int width) {
        this.source = source;
        this.change = change;
        this.batches = source.batches.map(change::apply);
        this.width = width;
    }

    /** Numbers the groups, if there are any, in one pass. */
    public static ClusterRows of(CachedTable table, Coder coder, int width, Plan plan, long sampleCells) {
        Passes passes = table.passes();
        long count = table.census().used();
        JavaRDD<Placed> placed = Placed.all(table.chunks(), coder, table.starts(), count);
        Groups units = coder.layout().grouped() && count > 0
                ? passes.run(() -> Groups.number(placed, table.starts()))
                : new Groups(placed.map(Placed::ungrouped), count);
        double pooled = Math.max(SamplePool.FEWEST_ROWS, (double) SamplePool.CELLS / Math.max(1, width));
        Sample.Choice choice = Sample.Choice.of(count, units.count(), (int) Math.ceil(pooled), plan.seed());
        Source source = new Source(
                units.batches(),
                passes,
                count,
                units.count(),
                ImputerRecipe.of(plan.imputer()),
                new Learning(passes, sampleCells),
                new SamplePool(units.batches(), passes, choice));
        return new ClusterRows(source, new Unchanged(), width);
    }

    @Override
    public long count() {
        return source.count;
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
    public Rows map(Change next) {
        return then(next, width);
    }

    @Override
    public Rows selectColumns(int[] columns) {
        int values = (int) Arrays.stream(columns).filter(j -> j < width).count();
        return then(batch -> batch.selectColumns(columns), values);
    }

    private Rows then(Change next, int values) {
        Change first = change;
        return new ClusterRows(source, batch -> next.apply(first.apply(batch)), values);
    }

    @Override
    public <T extends Tally<Batch, T>> T tally(T empty) {
        return change instanceof Unchanged ? source.pool.tally(empty) : source.passes.tally(batches, empty);
    }

    @Override
    public Sample sample(Sample.Choice choice, Workers workers) {
        return source.pool.covering(choice).sample(choice, change, workers);
    }

    @Override
    public Learned learnFromAll(Named<Imputer> imputer, List<ColumnSummary> columns, PluginContext context) {
        return source.learning.learn(imputer, batches, count(), columns, this::collect, context);
    }

    /** The pool will do unless it keeps groups whole, or a rare column wants more rows than it has. */
    private Matrix collect(LearningSample wanted) {
        Sample.Choice byRow = wanted.covering();
        return source.pool.choice().covers(byRow)
                ? wanted.from(sample(byRow, Workers.of(1)))
                : source.learning.collect(batches, Partition.whole(), wanted);
    }

    @Override
    public Learned learn(Named<Imputer> imputer, Partition training, PluginContext context) {
        return source.learning.learn(imputer, batches, width, training, context);
    }

    @Override
    public Filled fill(CheckedImputer imputer) {
        Function0<CheckedImputer> restorer = source.recipe.restorer(imputer, width);
        UUID filling = UUID.randomUUID();
        JavaRDD<KeptBatch> filled =
                mapWith(batches, restorer, FilledBatch::new).map(batch -> KeptBatch.of(filling, batch));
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
