package org.gaplasso.cli.internal.options;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.cli.internal.terminal.Terminal;
import org.gaplasso.data.InputException;
import org.gaplasso.io.Table;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.table.TableLoader;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The table that a command works on: a file, or standard input. */
public final class DataArgument {
    private static final String STANDARD_INPUT = "-";

    /** Such a file takes long enough to read, and to fit, that compiling the fast loops meanwhile pays. */
    private static final long LARGE_BYTES = 20_000_000;

    @Parameters(
            paramLabel = "DATA",
            description = "A table: CSV, Excel, Parquet, SPSS, Stata or SAS. Write - for standard input.")
    String given = STANDARD_INPUT;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    /** Returns the settings made by the command's {@link DataFlags}. */
    public Configuration settings() {
        return DataFlags.settings(command);
    }

    /** Returns the file; empty for standard input. */
    public Optional<Path> file() {
        try {
            return given.equals(STANDARD_INPUT) ? Optional.empty() : Optional.of(Path.of(given));
        } catch (InvalidPathException e) {
            throw new InputException("\"" + given + "\" cannot name a file here: " + e.getReason() + ".", e);
        }
    }

    /** Returns what messages call the table. */
    public String name() {
        return file().map(FileProblems::name).orElse("standard input");
    }

    /** Opens the table for a command that streams it. */
    public InputStream open(Terminal terminal) {
        return file().map(FileProblems::open).orElseGet(terminal::in);
    }

    /** Reads the table, and takes its hash if something will be {@code written} from it. */
    public Table read(Configuration configuration, Plugins plugins, int threads, boolean written, Terminal terminal) {
        terminal.activity("reading " + name());
        if (file().filter(file -> file.toFile().length() >= LARGE_BYTES).isPresent()) {
            Kernels.warmUp();
        }
        Optional<Path> file = file();
        return TableLoader.load(
                () -> file.isPresent() ? Source.of(file.get(), plugins) : Source.of(terminal.in(), plugins),
                name(),
                configuration,
                Workers.of(threads),
                written);
    }
}
