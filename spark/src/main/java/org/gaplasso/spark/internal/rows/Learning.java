package org.gaplasso.spark.internal.rows;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Rows.Learned;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.PluginContext;

/** Fits an imputer from its columns' summaries, and then from sums or from a sample of rows. */
final class Learning {
    private final Passes passes;
    private final long sampleCells;

    Learning(Passes passes, long sampleCells) {
        this.passes = passes;
        this.sampleCells = sampleCells;
    }

    /** Folds are learned one at a time, so that the driver holds a single sample. */
    synchronized Learned learn(
            Named<Imputer> imputer, JavaRDD<Batch> batches, int width, Partition training, PluginContext context) {
        JavaRDD<Batch> trainingRows =
                batches.map(batch -> trainingRows(batch, training)).filter(batch -> batch.size() > 0);
        ColumnTally summary = passes.tally(trainingRows, new ColumnTally(width));
        return learn(
                imputer,
                trainingRows,
                summary.response().count(),
                summary.columns(),
                sample -> collect(batches, training, sample),
                context);
    }

    /** Learns from rows whose columns have been summarised. */
    Learned learn(
            Named<Imputer> imputer,
            JavaRDD<Batch> trainingRows,
            long rows,
            List<ColumnSummary> columns,
            Function<LearningSample, Matrix> collect,
            PluginContext context) {
        if (imputer.plugin() instanceof MergeableImputer mergeable) {
            double[] means = columns.stream().mapToDouble(ColumnSummary::mean).toArray();
            double[] sums = passes.tally(trainingRows, new SumsTally(ImputerRecipe.of(imputer), means))
                    .sums();
            return Learned.of(imputer, () -> mergeable.fitSums(sums, means, context), 1);
        }
        long[] observed = columns.stream().mapToLong(ColumnSummary::count).toArray();
        LearningSample sample = LearningSample.of(rows, observed, sampleCells, context.seed());
        Matrix sampled = collect.apply(sample);
        if (sampled.rows() < rows) {
            context.notice(Notice.info(
                    "imputer-sampled",
                    "The " + imputer.blame().label() + " learned from a seeded sample of " + sampled.rows() + " of the "
                            + rows
                            + " rows. All rows were filled and fitted; a larger sample may reveal weaker effects."));
        }
        return Learned.of(
                imputer, () -> imputer.plugin().fit(sampled, context), sampled.rows() < rows ? sample.rate() : 1);
    }

    Matrix collect(JavaRDD<Batch> batches, Partition training, LearningSample sample) {
        JavaRDD<double[]> rows = batches.flatMap(batch -> sample.from(batch, batch.rowsByPart(training)[0]));
        return Matrix.ofRows(passes.run(rows::collect).toArray(double[][]::new));
    }

    /** The rows of the result are not consecutive, which does not matter to a sum. */
    private static Batch trainingRows(Batch batch, Partition training) {
        return training.parts() == 1 ? batch : batch.selectRows(batch.rowsByPart(training)[0]);
    }
}
