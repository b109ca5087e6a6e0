package org.gaplasso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.gaplasso.spi.ImputerFactory;

/** The entries of a jar for a test to write. Its classes are compiled here, so they are not on the test's class path. */
record Jar(Map<String, byte[]> entries) {
    static final String SERVICES = "META-INF/services/" + ImputerFactory.class.getName();

    /** Compiles sources, given by class name, and returns all their classes by entry name. */
    static Map<String, byte[]> compile(Path scratch, Map<String, String> sources) throws IOException {
        Path classes = Files.createDirectories(scratch.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(scratch.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(status).as(log.toString(UTF_8)).isZero();
        return read(classes);
    }

    static Map<String, byte[]> read(Path classes) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                entries.put(classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return entries;
    }

    Jar with(String name, String text) {
        return with(Map.of(name, text.getBytes(UTF_8)));
    }

    Jar with(Map<String, byte[]> added) {
        Map<String, byte[]> all = new TreeMap<>(entries);
        all.putAll(added);
        return new Jar(all);
    }

    Jar builtFor(String release) {
        return with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nGaplasso-Version: " + release + "\n");
    }

    Path write(Path file) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
