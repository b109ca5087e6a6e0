package org.gaplasso.cli.internal.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.experiments.internal.scenario.TableSource;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.Table;
import org.gaplasso.io.Tables;
import org.gaplasso.io.internal.FileProblems;

/** Finds and reads the tables that a study names, and remembers them so that no output replaces one. */
final class StudyFiles implements TableSource {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*)}");

    private final Path folder;
    private final Map<String, String> environment;
    private final Plugins plugins;
    private final Terminal terminal;
    private final List<Path> read = new ArrayList<>();
    private final Set<Notice> told = new HashSet<>();

    /** Takes relative names from {@code folder}. */
    StudyFiles(Path folder, Map<String, String> environment, Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.folder = folder;
        this.environment = environment;
        this.terminal = terminal;
    }

    @Override
    public Path locate(String name) {
        String expanded =
                VARIABLE.matcher(name).replaceAll(found -> Matcher.quoteReplacement(variable(found.group(1))));
        try {
            return folder.resolve(expanded);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + expanded + "\" cannot name a file here: " + e.getReason() + ".", e);
        }
    }

    @Override
    public Dataset read(Path file, Configuration settings) {
        terminal.activity("reading " + FileProblems.name(file));
        read.add(file);
        Table table = Tables.read(file, settings, plugins);
        Dataset data = DataSettings.of(settings)
                .find(DataSettings.TARGET)
                .map(table::withTarget)
                .orElseGet(() -> Dataset.of(
                        table.features(),
                        table.values(),
                        "",
                        new double[table.values().rows()]));
        data.source().map(Dataset.Source::notices).orElseGet(table::notices).stream()
                .filter(told::add)
                .forEach(terminal::notice);
        return data;
    }

    List<Path> inputs() {
        return List.copyOf(read);
    }

    private String variable(String name) {
        String value = environment.getOrDefault(name, "");
        if (value.isEmpty()) {
            throw new InputException(
                    "the environment variable " + name + " is not set. Set it, or write the path in full.");
        }
        return value;
    }
}
