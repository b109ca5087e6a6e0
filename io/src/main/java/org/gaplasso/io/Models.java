package org.gaplasso.io;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Model;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.ModelJson;
import org.gaplasso.io.internal.ModelReader;
import org.gaplasso.io.internal.OutputFolder;
import org.gaplasso.io.internal.rows.Records;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.table.FilePredictor;
import org.gaplasso.spi.Options;

/** Saves and loads models, and predicts the rows of a file. */
public final class Models {
    private Models() {}

    /**
     * Saves a model as JSON, with its encoding of columns and its fitted imputer. The file appears whole or not at all.
     *
     * @throws InputException if the file's folder cannot be written to
     * @throws UncheckedIOException if the disk fails or is full
     */
    public static void write(Model model, Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        OutputFolder.write(folder, Map.of(FileProblems.name(file), out -> ModelJson.write(model, out)), List.of());
    }

    /** Loads a model whose imputer is on the class path, as {@link #read(Path, Plugins)} does. */
    public static Model read(Path file) {
        return read(file, Plugins.onClassPath());
    }

    /**
     * Loads a model from a file, or from the {@code model.json} in a folder.
     *
     * @throws InputException if the file is damaged, foreign or newer, or its imputer is not among {@code plugins}
     */
    public static Model read(Path file, Plugins plugins) {
        return ModelReader.read(Files.isDirectory(file) ? file.resolve("model.json") : file, plugins);
    }

    /**
     * Writes CSV with a row for each row of a table: the carried columns, {@code prediction} and {@code std_error}.
     * Columns are matched by name, and the table is read a block at a time. Neither stream is closed.
     *
     * @param name how messages name the table
     * @param readerOverrides {@code data} settings for this table. Of those used in training, only {@code na} applies.
     * @param carriedColumns columns to copy to the output, such as an identifier
     * @param listener hears of absent columns and unseen levels, both of which are filled like gaps
     * @throws InputException if the table cannot be read; rows of earlier blocks have then been written
     * @throws UncheckedIOException if {@code out} fails
     */
    public static void predict(
            Model model,
            InputStream table,
            String name,
            Configuration readerOverrides,
            List<String> carriedColumns,
            Appendable out,
            Listener listener) {
        predict(model, table, name, readerOverrides, carriedColumns, out, listener, Plugins.onClassPath());
    }

    /** Predicts a table in any of the formats among {@code plugins}, where the other method has the class path's. */
    public static void predict(
            Model model,
            InputStream table,
            String name,
            Configuration readerOverrides,
            List<String> carriedColumns,
            Appendable out,
            Listener listener,
            Plugins plugins) {
        Options settings = FilePredictor.settings(model, readerOverrides);
        FileProblems.reading(name, () -> {
                    try (Records records = Records.open(Source.once(table, plugins), name, settings)) {
                        return new FilePredictor(model, records, settings, carriedColumns, out).run();
                    }
                })
                .forEach(listener::notice);
    }
}
