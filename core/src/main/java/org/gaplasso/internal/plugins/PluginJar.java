package org.gaplasso.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.Version;
import org.gaplasso.spi.PluginFactory;

/** One jar in a folder of plugins. */
public record PluginJar(Path path) {
    /** The manifest attribute that holds the release of gaplasso that a plugin was built against. */
    private static final String BUILT_FOR = "Gaplasso-Version";

    private static final Pattern RELEASE = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})([.-].*)?");

    /** What a build or a file manager leaves beside a jar. */
    private static final Pattern BY_PRODUCT = Pattern.compile("\\..*|original-.*|.*-(sources|javadoc|tests)\\.jar");

    /** Returns the jars in a folder, by name. */
    public static List<PluginJar> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + (Files.exists(folder) ? " is not a folder" : " does not exist")
                    + ". Give the folder that holds the plugins' jars.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(PluginJar::isCandidate)
                    .sorted()
                    .map(PluginJar::new)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder + " cannot be listed (" + e + "). Check its permissions.", e);
        }
    }

    private static boolean isCandidate(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !BY_PRODUCT.matcher(name).matches();
    }

    /** Makes the jar's factories, or throws an {@link InputException} that names the jar. */
    public List<PluginFactory<?>> load() {
        try {
            declaredRelease().ifPresent(this::requireSupported);
            return factories(new JarLoader(path));
        } catch (IOException e) {
            throw new InputException(
                    path + " is not a readable jar (" + e.getMessage() + "). Copy it again, or remove it.", e);
        } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
            throw new InputException(path + " " + LoadFailures.explain(e), e);
        }
    }

    /** The loader stays open for as long as its plugins are reachable, since they load their classes as they go. */
    private List<PluginFactory<?>> factories(JarLoader loader) throws IOException {
        List<PluginFactory<?>> found = List.of();
        try {
            found = ClassPathPlugins.listedIn(List.of(loader));
        } finally {
            if (found.isEmpty()) {
                loader.close();
            }
        }
        if (found.isEmpty()) {
            throw new InputException(path + " lists no plugin. Name its factory class in a file such as"
                    + " META-INF/services/" + Kind.IMPUTER.factoryType().getName()
                    + ". If it is a library, put it inside the jar of the plugin that needs it.");
        }
        return found;
    }

    private Optional<String> declaredRelease() throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            return Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(BUILT_FOR))
                    .map(String::strip);
        }
    }

    private void requireSupported(String release) {
        if (Arrays.compare(majorAndMinor(release), majorAndMinor(Version.CURRENT)) > 0) {
            throw new InputException(path + " was built for gaplasso " + release + ", but this is " + Version.CURRENT
                    + ". Upgrade gaplasso, or use an earlier release of the plugin.");
        }
    }

    /** A patch release adds nothing to the interfaces, so the third number does not count. */
    private int[] majorAndMinor(String release) {
        Matcher parts = RELEASE.matcher(release);
        if (!parts.matches()) {
            throw new InputException(path + " has \"" + release + "\" for " + BUILT_FOR
                    + " in its manifest. Give the release of gaplasso that it was built for, such as "
                    + Version.CURRENT + ".");
        }
        return new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
    }
}
