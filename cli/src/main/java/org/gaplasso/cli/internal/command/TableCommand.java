package org.gaplasso.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.cli.internal.options.DataArgument;
import org.gaplasso.cli.internal.options.PipelineOptions;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.io.Table;
import picocli.CommandLine.Mixin;

/** A command that needs a table and a pipeline's imputer, but no target. */
abstract class TableCommand implements Runnable {
    final Terminal terminal;

    @Mixin
    DataArgument data = new DataArgument();

    @Mixin
    PipelineOptions options = new PipelineOptions();

    TableCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract void run(Table table, Pipeline pipeline);

    /** Returns the settings that the user's own override. */
    Configuration defaults() {
        return Configuration.empty();
    }

    /** Returns the settings that the command's flags make. */
    Configuration flags() {
        return data.settings();
    }

    /** Returns who hears the pipeline. */
    Listener listener() {
        return terminal;
    }

    @Override
    public final void run() {
        List<String> problems = new ArrayList<>();
        Configuration configuration = defaults().with(options.configuration(flags(), problems));
        Pipeline pipeline = options.pipeline(configuration, problems, listener());
        Table table = data.read(configuration, options.plugins(), options.threads(), true, terminal);
        table.notices().forEach(terminal::notice);
        run(table, pipeline);
    }
}
