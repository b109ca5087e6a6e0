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

    /** Returns the synthetic table of this shape, equicorrelated at 0.8, and writes it the first time. */
    Path table(Shape shape) throws IOException {
        Path file = folder.resolve(shape + ".csv");
        if (!Files.exists(file)) {
            new Synthetic(shape, 0.8).writeCsv(file);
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
