package org.gaplasso.spark.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.engine.Engine;
import org.gaplasso.internal.engine.Input;
import org.gaplasso.internal.engine.Penalties;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spark.internal.rows.ClusterRows;
import org.gaplasso.spark.internal.rows.Passes;
import org.gaplasso.spark.internal.table.Census;
import org.gaplasso.spark.internal.table.ChunkReader;
import org.gaplasso.spark.internal.table.FeatureColumns;
import org.gaplasso.spark.internal.table.Roles;
import org.gaplasso.spi.Options;

/** A checked pipeline that can run on a cluster. */
public final class ClusterPipeline {
    public static final long DEFAULT_SAMPLE_CELLS = 5_000_000;

    private static final int MOST_FEATURES = 4096;
    /**
     * The half-samples' eight triangles take 32 bytes for each pair of features and arrive in three copies. Later each
     * thread holds a half's Gram matrix and what the solver makes of it.
     */
    private static final long DRIVER_BYTES_PER_PAIR = 150;

    private static final int MOST_DRIVER_THREADS = 4;

    private final Plan plan;
    private final long sampleCells;

    /** A result, and how many times the rows were read for it. */
    public record Outcome(Result result, int passes) {}

    /** Refuses a bad configuration, and by name each plugin that needs the rows in one process. */
    public ClusterPipeline(Configuration configuration, long sampleCells) {
        this.plan = Plan.resolve(configuration, Plugins.onClassPath());
        this.sampleCells = sampleCells;
        List<String> problems = Stream.<Named<?>>concat(
                        Stream.of(plan.imputer(), plan.solver(), plan.selector()), plan.certifiers().stream())
                .filter(plugin -> !plugin.distributable())
                .map(plugin -> "The " + plugin.blame().label() + " needs all rows on one machine, so it cannot run on"
                        + " Spark. Configure the pipeline without it.")
                .toList();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Returns the {@code data} section of the configuration. */
    public Options dataSettings() {
        return plan.data();
    }

    /** Refuses, before any job starts, features that cannot be fitted. */
    public void check(List<Feature> features) {
        int width = features.size();
        if (width > MOST_FEATURES) {
            throw new InputException("The table has " + width + " features, too many for a Gram matrix: the limit on"
                    + " Spark is " + MOST_FEATURES + ". Drop columns, or fit a sample of the rows on one machine.");
        }
        long needed = DRIVER_BYTES_PER_PAIR * width * width;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new InputException("The Gram matrices of " + width + " features need about " + (needed >> 20)
                    + " MB on the driver, which has " + (heap >> 20) + " MB. Raise --driver-memory, or drop columns.");
        }
        Penalties.of(plan, Terms.plain(features));
    }

    public Outcome fit(Dataset<?> table, Roles roles, FeatureColumns columns, Listener listener) {
        List<Feature> features = columns.features(roles.schema());
        check(features);
        Workers workers =
                Workers.of(Math.min(MOST_DRIVER_THREADS, Runtime.getRuntime().availableProcessors()));
        try (Passes passes = new Passes()) {
            ClusterRows rows = ClusterRows.read(
                    ChunkReader.read(table, roles, columns),
                    features.size(),
                    roles.group().isPresent(),
                    plan.imputer(),
                    sampleCells,
                    passes);
            Census census = rows.census();
            Input input = new Input(
                    features,
                    roles.target(),
                    rows,
                    census.withoutResponse(),
                    census.withoutWeight(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
            Result result = new Engine(plan, listener, workers).fit(input);
            return new Outcome(result, passes.count());
        }
    }
}
