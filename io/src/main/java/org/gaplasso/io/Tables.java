package org.gaplasso.io;

import java.io.InputStream;
import java.nio.file.Path;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.table.TableLoader;
import org.gaplasso.numeric.Workers;

/**
 * Reads tables in any {@link org.gaplasso.spi.TableFormat}, gzipped or not. The format, the layout, the decimal mark
 * and each column's kind are worked out from the content; the {@code data} keys of a configuration override them.
 *
 * <pre>{@code
 * Dataset data = Tables.read(Path.of("trial.csv")).withTarget("outcome");
 * }</pre>
 */
public final class Tables {
    private Tables() {}

    /** Reads a file without settings, as {@link #read(Path, Configuration)} does. */
    public static Table read(Path file) {
        return read(file, Configuration.empty());
    }

    /**
     * Reads a file in one of the formats on the class path.
     *
     * @throws InputException if the file is unreadable, malformed, ambiguous, or too large for the limits or the heap
     */
    public static Table read(Path file, Configuration configuration) {
        return read(file, configuration, Plugins.onClassPath());
    }

    /** Reads a file in one of the formats among {@code plugins}, as {@link #read(Path, Configuration)} does. */
    public static Table read(Path file, Configuration configuration, Plugins plugins) {
        return TableLoader.load(
                () -> Source.of(file, plugins), FileProblems.name(file), configuration, Workers.of(1), true);
    }

    /**
     * Reads a stream to its end and leaves it open. A long one is kept in a temporary file while the table is in use.
     *
     * @param name how messages and results name the table
     * @throws InputException as {@link #read(Path, Configuration)} does
     */
    public static Table read(InputStream in, String name, Configuration configuration) {
        return read(in, name, configuration, Plugins.onClassPath());
    }

    /** Reads a stream in one of the formats among {@code plugins}, and leaves it open. */
    public static Table read(InputStream in, String name, Configuration configuration, Plugins plugins) {
        return TableLoader.load(() -> Source.of(in, plugins), name, configuration, Workers.of(1), true);
    }
}
