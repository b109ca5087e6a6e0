package org.gaplasso.io;

import java.nio.file.Path;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.io.internal.YamlDocuments;

/** Reads and writes configurations as YAML. */
public final class Configurations {
    private Configurations() {}

    /**
     * Reads a YAML or JSON file. Its keys and values are checked, and reported by line, when a pipeline is built.
     *
     * @throws InputException if the file cannot be read or is not well formed
     */
    public static Configuration read(Path file) {
        return Settings.of(YamlDocuments.read(file));
    }

    /** Returns YAML that {@link #read} turns back into the same settings. */
    public static String toYaml(Configuration configuration) {
        return YamlDocuments.toText(configuration.asMap());
    }
}
