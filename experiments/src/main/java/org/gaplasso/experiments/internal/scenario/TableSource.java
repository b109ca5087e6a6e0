package org.gaplasso.experiments.internal.scenario;

import java.nio.file.Path;
import org.gaplasso.Configuration;
import org.gaplasso.data.Dataset;

/** The world outside a study file: the tables that it names. */
public interface TableSource {
    /**
     * Returns the file that a study means by {@code name}.
     *
     * @throws InputException if the name cannot be made into a path
     */
    Path locate(String name);

    /**
     * Reads a table. If {@code settings} name no target, the response is to be ignored.
     *
     * @throws InputException if it cannot be read
     */
    Dataset read(Path file, Configuration settings);
}
