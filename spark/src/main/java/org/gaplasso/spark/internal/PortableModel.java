package org.gaplasso.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.gaplasso.Model;
import org.gaplasso.Plugins;
import org.gaplasso.io.internal.FileProblems;
import org.gaplasso.io.internal.ModelJson;
import org.gaplasso.io.internal.ModelReader;
import org.jspecify.annotations.Nullable;

/** A model that travels, and is stored, as the bytes of its {@code model.json}. */
public final class PortableModel implements Serializable {
    public static final String FILE = "model.json";

    private static final long serialVersionUID = 1L;

    private final byte[] json;
    private transient @Nullable Model model;

    private PortableModel(byte[] json, Model model) {
        this.json = json;
        this.model = model;
    }

    public static PortableModel of(Model model) {
        StringWriter out = new StringWriter();
        try {
            ModelJson.write(model, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PortableModel(out.toString().getBytes(StandardCharsets.UTF_8), model);
    }

    public static PortableModel load(String folder, SparkSession spark) {
        Path file = new Path(folder, FILE);
        byte[] json = FileProblems.reading(file.toString(), () -> {
            try (InputStream in = file.getFileSystem(spark.sparkContext().hadoopConfiguration())
                    .open(file)) {
                return in.readAllBytes();
            }
        });
        return new PortableModel(json, parse(json, file.toString()));
    }

    public String json() {
        return new String(json, StandardCharsets.UTF_8);
    }

    public synchronized Model model() {
        if (model == null) {
            model = parse(json, FILE);
        }
        return model;
    }

    private static Model parse(byte[] json, String name) {
        return ModelReader.read(new ByteArrayInputStream(json), name, Plugins.onClassPath());
    }
}
