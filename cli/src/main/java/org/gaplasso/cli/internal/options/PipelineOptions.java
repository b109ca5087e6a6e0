package org.gaplasso.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Located;
import org.gaplasso.io.Configurations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds a pipeline from, in this order: the configuration file, the preset, the named flags and {@code --set}. */
public final class PipelineOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            order = HelpOrder.PIPELINE,
            description = "Settings in YAML. Flags override them.")
    @Nullable
    Path file;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            order = HelpOrder.PIPELINE,
            description = "default finds the true features; paper is Ke and Honorio's Algorithm 1; predict aims at"
                    + " the best predictions. Other approaches: corrected-covariance, multiple-imputation,"
                    + " pattern-submodels, complete-cases.")
    @Nullable
    String preset;

    @Option(
            names = "--imputer",
            paramLabel = "NAME",
            order = HelpOrder.PIPELINE,
            description = "How gaps are filled. The plugins command lists the names.")
    @Nullable
    String imputer;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = HelpOrder.RUN,
            description = "Any setting, such as imputer.k=3. Repeatable; applied last.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = HelpOrder.RUN,
            description = "One seed gives one result. Default: 1.")
    @Nullable
    String seed;

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public int threads() {
        return threads.count();
    }

    /** Returns all settings, unchecked, with the command's own {@code flags} in their place. */
    public Configuration configuration(Configuration flags, List<String> problems) {
        Configuration all = file().map(Configurations::read)
                .orElse(Configuration.empty())
                .with(flag("--preset", "preset", preset))
                .with(flag("--imputer", "imputer", imputer))
                .with(flag("--seed", "seed", seed))
                .with(flags);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length == 2) {
                all = all.with(flag("--set " + parts[0], parts[0], parts[1]));
            } else {
                problems.add("--set " + assignment + ": there is no value. Write KEY=VALUE, such as imputer.k=3.");
            }
        }
        return all;
    }

    /**
     * Builds the pipeline.
     *
     * @throws InputException with every problem in the configuration, and the {@code problems} found earlier
     */
    public Pipeline pipeline(Configuration configuration, List<String> problems, Listener listener) {
        List<String> all = new ArrayList<>(problems);
        int threadCount = 1;
        try {
            threadCount = threads.count();
        } catch (InputException e) {
            all.add(String.valueOf(e.getMessage()));
        }
        try {
            Pipeline pipeline = Pipeline.builder()
                    .configuration(configuration)
                    .plugins(plugins.plugins())
                    .threads(threadCount)
                    .listener(listener)
                    .build();
            if (all.isEmpty()) {
                return pipeline;
            }
        } catch (InputException e) {
            all.add(e.getMessage());
        }
        throw new InputException(all);
    }

    public Plugins plugins() {
        return plugins.plugins();
    }

    /** Returns the setting that a flag makes, or none if it was not given. */
    static Configuration flag(String flag, String key, @Nullable Object value) {
        return value == null ? Configuration.empty() : Configuration.empty().with(key, new Located(value, flag));
    }
}
