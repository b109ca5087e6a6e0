package org.gaplasso.cli.internal.command;

import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.io.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "impute",
        description = "Print the table as CSV, with its gaps filled.",
        modelTransformer = DataFlags.All.class)
public final class ImputeCommand extends TableCommand {
    @Option(
            names = "--draws",
            paramLabel = "M",
            order = HelpOrder.PIPELINE,
            description = "Print the table and then M copies with their gaps drawn at random, in the long form that R's"
                    + " mice::as.mids reads.")
    @Nullable
    Integer draws;

    public ImputeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Table table, Pipeline pipeline) {
        terminal.activity("filling gaps");
        if (draws == null) {
            table.writeFilled(pipeline, terminal.out());
        } else {
            table.writeDraws(pipeline, draws, terminal.out());
        }
    }

    @Override
    Configuration defaults() {
        return draws == null ? super.defaults() : super.defaults().with("preset", "multiple-imputation");
    }
}
