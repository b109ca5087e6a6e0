package org.gaplasso.cli.internal.command;

import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.summary.TableSummary;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.diagnostics.internal.profile.TableProfile;
import org.gaplasso.io.Table;
import org.gaplasso.numeric.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Show how a table is read, where its gaps are and how well they can be filled.",
        modelTransformer = DataFlags.All.class)
public final class InspectCommand extends TableCommand {
    @Option(names = "--all", order = HelpOrder.OUTPUT, description = "List every column, even of a wide table.")
    boolean all;

    public InspectCommand(Terminal terminal) {
        super(terminal);
    }

    /** The pipeline only fills copies of the table with cells hidden, so its notices would mislead. */
    @Override
    Listener listener() {
        return new Listener() {};
    }

    @Override
    void run(Table table, Pipeline pipeline) {
        terminal.activity("filling held-out cells");
        TableProfile profile =
                TableProfile.of(table.features(), table.values(), pipeline, Workers.of(options.threads()));
        TableSummary.print(data.name(), table.columns(), profile, all, terminal.printer());
    }
}
