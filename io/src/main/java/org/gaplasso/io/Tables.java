package org.gaplasso.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.gaplasso.Configuration;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.FileProblems;

/** Reads tables. */
public final class Tables {
    private Tables() {}

    /** Reads a file. */
    public static Table read(Path file) {
        return read(file, Configuration.empty());
    }

    /** Reads a file as the {@code data} section of {@code configuration} says. */
    public static Table read(Path file, Configuration configuration) {
        return read(FileProblems.open(file), FileProblems.name(file), configuration);
    }

    /** Reads a stream to its end. */
    public static Table read(InputStream in, String name, Configuration configuration) {
        try {
            return new Table(name, in.readAllBytes(), DataSettings.of(configuration));
        } catch (IOException e) {
            throw FileProblems.unreadable(name, e);
        }
    }
}
