package org.gaplasso.io;

import java.io.InputStream;
import java.nio.file.Path;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.table.TableLoader;
import org.gaplasso.spi.Options;

/**
 * Reads CSV and its kin, and xlsx workbooks, gzipped or not. The encoding, the delimiter, the header row, the decimal
 * mark and each column's kind are worked out from the content; the {@code data} keys of a configuration override them.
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
     * Reads a file.
     *
     * @throws InputException if the file is unreadable, malformed, ambiguous, or too large for the limits or the heap
     */
    public static Table read(Path file, Configuration configuration) {
        Options settings = DataSettings.of(configuration);
        String name = FileProblems.name(file);
        return FileProblems.reading(name, () -> TableLoader.load(Source.of(file), name, settings));
    }

    /**
     * Reads a stream to its end and leaves it open. A long one is kept in a temporary file while the table is in use.
     *
     * @param name how messages and results name the table
     * @throws InputException as {@link #read(Path, Configuration)} does
     */
    public static Table read(InputStream in, String name, Configuration configuration) {
        Options settings = DataSettings.of(configuration);
        return FileProblems.reading(name, () -> TableLoader.load(Source.of(in), name, settings));
    }
}
