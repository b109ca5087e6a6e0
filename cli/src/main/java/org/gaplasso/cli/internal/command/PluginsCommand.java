package org.gaplasso.cli.internal.command;

import java.util.List;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.options.PluginOptions;
import org.gaplasso.cli.internal.summary.PluginSummary;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.spi.PluginFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List the plugins of every kind.")
public final class PluginsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "A plugin to describe with all its options.")
    @Nullable
    String name;

    @Mixin
    PluginOptions plugins = new PluginOptions();

    public PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (name == null) {
            PluginSummary.printAll(plugins.plugins(), terminal.printer());
        } else {
            describe(name.strip(), plugins.plugins());
        }
    }

    /** Plugins of different kinds may share a name. */
    private void describe(String wanted, Plugins available) {
        List<PluginFactory<?>> found = available.all().stream()
                .filter(factory -> factory.name().equalsIgnoreCase(wanted))
                .toList();
        if (found.isEmpty()) {
            List<String> known =
                    available.all().stream().map(PluginFactory::name).toList();
            throw new InputException("There is no plugin \"" + wanted + "\". " + Suggestions.forUnknown(wanted, known));
        }
        for (int i = 0; i < found.size(); i++) {
            PluginSummary.print(
                    found.get(i),
                    i == 0 ? terminal.printer() : terminal.printer().blank());
        }
    }
}
