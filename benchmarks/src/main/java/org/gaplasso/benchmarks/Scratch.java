package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder of generated files, which can run to a gigabyte. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("gaplasso-benchmark"));
    }

    /** Returns the file of a synthetic table, and writes it the first time. */
    Path table(Recipe recipe) throws IOException {
        Path file = folder.resolve((recipe + " " + recipe.response()).replaceAll("\\W+", "-") + ".csv");
        if (!Files.exists(file)) {
            new Synthetic(recipe).writeCsv(file);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
