package org.gaplasso.cli.internal.command;

import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.io.Table;
import picocli.CommandLine.Command;

@Command(
        name = "impute",
        description = "Print the table as CSV, with its gaps filled.",
        modelTransformer = DataFlags.All.class)
public final class ImputeCommand extends TableCommand {
    public ImputeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Table table, Pipeline pipeline) {
        terminal.activity("filling gaps");
        table.writeFilled(pipeline, terminal.out());
    }
}
