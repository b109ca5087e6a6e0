package org.gaplasso.cli.internal.options;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one place where a command gets its plugins. */
public final class PluginOptions {
    private static final String VARIABLE = "GAPLASSO_PLUGINS";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = HelpOrder.RUN,
            description = "A folder of plugin jars. Repeatable. Default: the folders in " + VARIABLE + ".")
    List<Path> folders = new ArrayList<>();

    private @Nullable Plugins loaded;

    public Plugins plugins() {
        if (loaded == null) {
            loaded = folders.isEmpty() ? load(VARIABLE, foldersInEnvironment()) : load("--plugins", folders);
        }
        return loaded;
    }

    private static List<Path> foldersInEnvironment() {
        return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(Objects.requireNonNullElse(System.getenv(VARIABLE), ""))
                .map(Path::of)
                .toList();
    }

    private static Plugins load(String source, List<Path> folders) {
        Plugins plugins = Plugins.onClassPath();
        // An empty name, as from an unset shell variable, would run whatever jars lie in the working directory.
        for (Path folder : folders.stream()
                .filter(path -> !path.toString().isEmpty())
                .distinct()
                .toList()) {
            try {
                plugins = plugins.withDirectory(folder);
            } catch (InputException e) {
                throw new InputException(source + ": " + e.getMessage(), e);
            }
        }
        return plugins;
    }
}
