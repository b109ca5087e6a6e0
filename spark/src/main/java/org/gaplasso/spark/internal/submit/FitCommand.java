package org.gaplasso.spark.internal.submit;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.PluginException;
import org.gaplasso.Result;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Located;
import org.gaplasso.io.Configurations;
import org.gaplasso.io.Results;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spark.internal.ClusterPipeline;
import org.gaplasso.spark.internal.ClusterPipeline.Outcome;
import org.gaplasso.spark.internal.Destination;
import org.gaplasso.spark.internal.PortableModel;
import org.gaplasso.spark.internal.table.Roles;
import org.gaplasso.spark.internal.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a table in files, and writes the result and the model. */
@Command(
        name = "spark-submit gaplasso-spark-bundle.jar",
        sortOptions = false,
        description = "Fits a Parquet or CSV table on Spark, and writes result.json and model.json.")
public final class FitCommand implements Callable<Integer> {
    private static final String RESULT = "result.json";
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    @Parameters(paramLabel = "DATA", description = "A file, folder or glob of Parquet or CSV.")
    String data = "";

    @Mixin
    SettingFlags flags = new SettingFlags();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the two files go.")
    String out = "";

    @Option(names = "--config", paramLabel = "FILE", description = "Settings in YAML, on the driver's machine.")
    @Nullable
    Path config;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any setting, such as imputer=mean. Repeatable.")
    Map<String, String> assignments = new LinkedHashMap<>();

    @Option(names = "--format", paramLabel = "NAME", description = "parquet or csv. Default: by the name of DATA.")
    TableFiles.@Nullable Format format;

    @Option(
            names = "--sample-cells",
            paramLabel = "N",
            description = "The size of the imputer's sample, if it needs one. Default: ${DEFAULT-VALUE}.")
    long sampleCells = ClusterPipeline.DEFAULT_SAMPLE_CELLS;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final Supplier<SparkSession> session;
    private final PrintWriter messages;

    private FitCommand(Supplier<SparkSession> session, PrintWriter messages) {
        this.session = session;
        this.messages = messages;
    }

    /** Returns the exit code. The session is asked for only once the configuration has been checked. */
    public static int run(Supplier<SparkSession> session, PrintWriter messages, String... arguments) {
        FitCommand command = new FitCommand(session, messages);
        return new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setErr(messages)
                .setExecutionExceptionHandler((failure, line, parsed) -> command.explain(failure))
                .execute(arguments);
    }

    @Override
    public Integer call() {
        ClusterPipeline pipeline = pipeline();
        SparkSession spark = session.get();
        Destination destination = new Destination(out, spark);
        destination.check(List.of(RESULT, PortableModel.FILE));
        TableFiles files = TableFiles.of(data, format);
        Dataset<Row> table = files.open(spark, pipeline.dataSettings());
        Roles roles = Roles.of(new Schema(table.schema()), pipeline.dataSettings());
        Outcome outcome = pipeline.fit(table, roles, roles.remaining(), new Listener() {
            @Override
            public void notice(Notice notice) {
                say((notice.prominent() ? "Warning: " : "Note: ") + notice.message());
            }
        });
        Result result = outcome.result();
        destination.write(Map.of(
                RESULT,
                Results.toJson(result),
                PortableModel.FILE,
                PortableModel.of(result.model()).json()));
        say("Selected " + result.model().selected().size() + " of "
                + result.model().features().size()
                + " features from " + result.rowsUsed() + " rows in " + outcome.passes() + " passes. Wrote " + RESULT
                + " and " + PortableModel.FILE + " in " + out + ".");
        return 0;
    }

    private ClusterPipeline pipeline() {
        Configuration all =
                (config == null ? Configuration.empty() : Configurations.read(config)).with(flags.settings());
        for (Map.Entry<String, String> setting : assignments.entrySet()) {
            all = all.with(setting.getKey(), new Located(setting.getValue(), "--set " + setting.getKey()));
        }
        ClusterPipeline pipeline = new ClusterPipeline(all, sampleCells);
        if (pipeline.dataSettings().find(DataSettings.TARGET).isEmpty()) {
            throw new InputException("No column is named as the one to explain. Name it with --target.");
        }
        if (sampleCells < 1 || out.isEmpty() || data.isEmpty()) {
            throw new InputException("Give a name for DATA and for --out, and at least 1 for --sample-cells.");
        }
        return pipeline;
    }

    private int explain(Exception thrown) throws Exception {
        Exception failure = TableFiles.of(data, format)
                .explain(thrown)
                .map(Exception.class::cast)
                .orElse(thrown);
        if (!(failure instanceof InputException
                || failure instanceof PluginException
                || failure instanceof UncheckedIOException)) {
            throw failure;
        }
        String.valueOf(failure.getMessage()).lines().forEach(this::say);
        return failure instanceof InputException ? BAD_INPUT : FAILURE;
    }

    /** The prefix sets these lines apart in Spark's log. */
    private void say(String line) {
        messages.println("gaplasso: " + SafeText.terminal(line));
    }
}
