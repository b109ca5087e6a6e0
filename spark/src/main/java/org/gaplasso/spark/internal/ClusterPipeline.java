package org.gaplasso.spark.internal;

import java.util.ArrayList;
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
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.engine.Engine;
import org.gaplasso.internal.engine.Input;
import org.gaplasso.internal.engine.Penalties;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.io.internal.table.CountedTable;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spark.internal.rows.CachedTable;
import org.gaplasso.spark.internal.rows.ClusterRows;
import org.gaplasso.spark.internal.rows.Passes;
import org.gaplasso.spark.internal.table.Census;
import org.gaplasso.spark.internal.table.ChunkReader;
import org.gaplasso.spark.internal.table.Coder;
import org.gaplasso.spark.internal.table.FeatureColumns;
import org.gaplasso.spark.internal.table.Layout;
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
        List<Named<?>> plugins = new ArrayList<>(List.of(plan.imputer(), plan.solver(), plan.selector()));
        plugins.addAll(plan.certifiers());
        plan.families().chosen().ifPresent(plugins::add);
        List<String> problems = new ArrayList<>();
        plugins.stream()
                .filter(plugin -> !plugin.distributable())
                .forEach(plugin -> problems.add("The " + plugin.blame().label() + " needs all rows on one machine, so"
                        + " it cannot run on Spark. Configure the pipeline without it."));
        if (!isLeastSquares()) {
            refuseFolds();
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Returns the {@code data} section of the configuration. */
    public Options dataSettings() {
        return plan.data();
    }

    /** Refuses what the schema alone shows cannot be fitted. */
    public void check(Roles roles, FeatureColumns columns) {
        List<Feature> features = columns.features(roles.schema());
        checkWidth(features.size());
        boolean derived = Stream.of(Plan.LOG, Plan.INDICATORS)
                .anyMatch(key -> plan.general().find(key).isPresent());
        if (!Layout.of(roles, columns, rules(roles)).mayHoldLevels() && !derived) {
            Penalties.of(plan, Terms.plain(features));
        }
    }

    public Outcome fit(Dataset<?> table, Roles roles, FeatureColumns columns, Listener listener) {
        check(roles, columns);
        CountedTable rules = rules(roles);
        Layout layout = Layout.of(roles, columns, rules);
        Workers workers =
                Workers.of(Math.min(MOST_DRIVER_THREADS, Runtime.getRuntime().availableProcessors()));
        try (Passes passes = new Passes()) {
            CachedTable cached = CachedTable.read(ChunkReader.read(roles.select(table, columns), layout), passes);
            Census census = cached.census();
            Coder.Settled settled = Coder.settle(layout, columns.features(roles.schema()), census, rules);
            int width = settled.features().size();
            checkWidth(width);
            if (settled.eventValue().isPresent() && plan.families().chosen().isEmpty()) {
                refuseFolds();
            }
            Input input = new Input(
                    settled.features(),
                    roles.target(),
                    ClusterRows.of(cached, settled.coder(), width, plan, sampleCells),
                    census.withoutResponse(),
                    census.withoutWeight(),
                    Optional.empty(),
                    settled.eventValue(),
                    Optional.empty());
            Result result = new Engine(plan, listener, workers).fit(input, notices(rules, roles));
            return new Outcome(result, passes.count());
        }
    }

    /** The preset {@code predict} asks for groups to be guessed, so that is no reason to refuse. */
    private List<Notice> notices(CountedTable rules, Roles roles) {
        List<Notice> notices = new ArrayList<>(rules.notices());
        if (plan.general().find(Plan.GUESS_GROUPS).orElse(false)
                && roles.group().isEmpty()) {
            notices.add(Notice.info(
                    "groups-not-guessed",
                    "On Spark, groups are not guessed. If rows share a subject, name its column in data.group."));
        }
        return notices;
    }

    private CountedTable rules(Roles roles) {
        return roles.rules(plan.families().chosen().map(Named::name));
    }

    private boolean isLeastSquares() {
        return plan.families()
                .chosen()
                .map(family -> family.blame().call(family.plugin()::isNormal))
                .orElseGet(() -> Stream.of(DataSettings.EVENT, DataSettings.POSITIVE, DataSettings.EXPOSURE)
                        .allMatch(key -> plan.data().find(key).isEmpty()));
    }

    /** A third party's selector does not say whether it uses folds, and is refused by the engine when it asks for them. */
    private void refuseFolds() {
        if (plan.selector().name().equals("cv")) {
            throw new InputException("On Spark, the " + plan.selector().blame().label()
                    + " works only for the family gaussian. Use the selector ebic, or fit on one machine.");
        }
    }

    private static void checkWidth(int width) {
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
    }
}
