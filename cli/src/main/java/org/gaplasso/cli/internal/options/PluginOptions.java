package org.gaplasso.cli.internal.options;

import org.gaplasso.Plugins;
import picocli.CommandLine.Command;

/** The one place where a command gets its plugins. */
@Command
public final class PluginOptions {
    public Plugins plugins() {
        return Plugins.onClassPath();
    }
}
