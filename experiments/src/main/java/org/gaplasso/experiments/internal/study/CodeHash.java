package org.gaplasso.experiments.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.experiments.internal.scenario.Digest;
import org.gaplasso.internal.Version;

/** Hashes the jars that decide a trial's outcome. A version number would miss a plugin that its author has rebuilt. */
final class CodeHash {
    private CodeHash() {}

    static String of(Plugins plugins) {
        Digest digest = new Digest().add(Version.CURRENT);
        Stream.<Class<?>>concat(
                        Stream.of(Pipeline.class, CodeHash.class),
                        plugins.all().stream().map(Object::getClass))
                .flatMap(type -> location(type).stream())
                .distinct()
                .forEach(location -> add(location, digest));
        return digest.text();
    }

    private static Optional<Path> location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null
                || source.getLocation() == null
                || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException notEscaped) {
            return Optional.of(Path.of(source.getLocation().getPath()));
        }
    }

    private static void add(Path jarOrFolder, Digest digest) {
        try (Stream<Path> files = Files.walk(jarOrFolder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                digest.add(Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
