package org.gaplasso.cli.internal.command;

import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.options.DataFlags;
import org.gaplasso.cli.internal.options.HelpOrder;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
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

    @Option(
            names = "--log",
            paramLabel = "A,B",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            order = HelpOrder.PIPELINE,
            description = "Columns to fill on the scale of their logarithm.")
    @Nullable
    List<String> log;

    public ImputeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Table table, Pipeline pipeline) {
        if (log != null) {
            log.forEach(name -> requireNumbers(name, table));
        }
        terminal.activity("filling gaps");
        if (draws == null) {
            table.writeFilled(pipeline, terminal.out());
        } else {
            table.writeDraws(pipeline, draws, terminal.out());
        }
    }

    /** The pipeline passes over names that it is not given, since a fit's configuration may also log its target. */
    private static void requireNumbers(String name, Table table) {
        List<String> numbers = table.columns().stream()
                .filter(column -> column.kind() == Table.Kind.NUMBER || column.kind() == Table.Kind.TARGET)
                .map(Table.Column::name)
                .toList();
        if (numbers.stream().noneMatch(name.strip()::equalsIgnoreCase)) {
            throw new InputException("--log names \"" + name + "\", which is not among the number columns. "
                    + Suggestions.forUnknown(name, numbers));
        }
    }

    @Override
    Configuration flags() {
        return log == null ? super.flags() : super.flags().with("log", log);
    }

    @Override
    Configuration defaults() {
        return draws == null ? super.defaults() : super.defaults().with("preset", "multiple-imputation");
    }
}
