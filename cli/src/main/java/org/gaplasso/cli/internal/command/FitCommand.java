package org.gaplasso.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.options.DataArgument;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.options.ModelOptions;
import org.gaplasso.cli.internal.options.PipelineOptions;
import org.gaplasso.cli.internal.options.SelectionOptions;
import org.gaplasso.cli.internal.summary.FitSummary;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Find the features that drive a column, and say how far to trust each.",
        customSynopsis = "gaplasso fit DATA --target COL [OPTIONS]",
        modelTransformer = DataFlags.All.class)
public final class FitCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    DataArgument data = new DataArgument();

    @Option(names = "--json", order = HelpOrder.OUTPUT, description = "Print result.json in place of the summary.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = HelpOrder.OUTPUT,
            description = "Write result.json, model.json, config.yaml and report.html to this folder.")
    @Nullable
    Path out;

    @Mixin
    PipelineOptions options = new PipelineOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    public FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<String> problems = new ArrayList<>();
        Configuration configuration = options.configuration(
                data.settings().with(model.settings()).with(selection.settings(problems)), problems);
        if (lacksTarget(configuration)) {
            problems.add("There is nothing to explain. Name a column with --target, or under data: in --config.");
        }
        Pipeline pipeline = options.pipeline(configuration, problems, terminal);
        List<Path> inputs =
                Stream.concat(data.file().stream(), options.file().stream()).toList();
        Optional<ResultFolder> folder = Optional.ofNullable(out).map(path -> new ResultFolder(path, inputs));
        folder.ifPresent(ResultFolder::check);

        Dataset dataset = data.read(
                        configuration, options.plugins(), options.threads(), json || folder.isPresent(), terminal)
                .withTarget(DataSettings.of(configuration).get(DataSettings.TARGET));
        terminal.activity("fitting");
        Result result = pipeline.fit(dataset);

        // The files come first: printing stops the command if nobody is reading.
        folder.ifPresent(files -> files.write(result, dataset, terminal));
        if (json) {
            terminal.out().print(Results.toJson(result).stripTrailing() + "\n");
        } else {
            FitSummary.print(result, dataset, terminal.printer());
        }
    }

    private static boolean lacksTarget(Configuration configuration) {
        try {
            return DataSettings.of(configuration).find(DataSettings.TARGET).isEmpty();
        } catch (InputException reportedWithThePipeline) {
            return false;
        }
    }
}
