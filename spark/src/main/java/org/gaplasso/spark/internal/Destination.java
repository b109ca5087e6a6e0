package org.gaplasso.spark.internal;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.CreateFlag;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options.CreateOpts;
import org.apache.hadoop.fs.Options.Rename;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.OutputFolder;
import org.gaplasso.io.internal.OutputFolder.Content;

/** A folder on any of Hadoop's file systems, in which each file appears whole or not at all. */
public record Destination(String folder, SparkSession spark) {
    /** Refuses, before any work, a place that cannot take the files. */
    public void check(Collection<String> names) {
        try {
            Path path = qualified();
            FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
            if (isLocal(path)) {
                OutputFolder.check(Paths.get(path.toUri()), names, List.of());
            } else if (files.exists(path) && !files.getFileStatus(path).isDirectory()) {
                throw new InputException(folder + " is not a folder. Choose another place for the output.");
            }
        } catch (IOException e) {
            throw new InputException(folder + " cannot take the output: " + e.getMessage() + ".", e);
        }
    }

    /** Writes each text under its name. */
    public void write(Map<String, String> texts) {
        try {
            Path path = qualified();
            if (isLocal(path)) {
                // Hadoop's local rename deletes the old file first, and leaves checksum files behind.
                Map<String, Content> contents = Maps.transformValues(texts, text -> out -> out.write(text));
                OutputFolder.write(Paths.get(path.toUri()), contents, List.of());
            } else {
                stageAndRename(path, texts);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write in " + folder + ": " + e.getMessage(), e);
        }
    }

    private void stageAndRename(Path path, Map<String, String> texts) throws IOException {
        FileContext files =
                FileContext.getFileContext(path.toUri(), spark.sparkContext().hadoopConfiguration());
        Path stage = new Path(path, ".gaplasso-" + UUID.randomUUID());
        try {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                try (OutputStream out = files.create(
                        new Path(stage, text.getKey()), EnumSet.of(CreateFlag.CREATE), CreateOpts.createParent())) {
                    out.write(text.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
            for (String name : texts.keySet()) {
                files.rename(new Path(stage, name), new Path(path, name), Rename.OVERWRITE);
            }
        } finally {
            files.delete(stage, true);
        }
    }

    private Path qualified() throws IOException {
        Path path = new Path(folder);
        return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).makeQualified(path);
    }

    private static boolean isLocal(Path path) {
        return "file".equals(path.toUri().getScheme());
    }
}
