package org.gaplasso.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.cli.internal.options.DataArgument;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.options.PluginOptions;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.io.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = "Print a saved model's prediction and std_error for each row, as CSV.",
        modelTransformer = DataFlags.FormatOnly.class)
public final class PredictCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "MODEL", description = "The folder that fit --out wrote, or its model.json.")
    Path location = Path.of("");

    @Mixin
    DataArgument data = new DataArgument();

    @Option(
            names = "--id",
            paramLabel = "COL",
            order = HelpOrder.FIRST,
            description = "A column to copy to the output. Repeatable.")
    List<String> carried = new ArrayList<>();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    public PredictCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Configuration reading = data.settings();
        Model model = Models.read(location, plugins.plugins());
        terminal.activity("predicting");
        try (InputStream rows = data.open(terminal)) {
            Models.predict(model, rows, data.name(), reading, carried, terminal.out(), terminal, plugins.plugins());
        }
        return ExitCode.OK;
    }
}
