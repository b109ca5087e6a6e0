package org.gaplasso.internal.plugins;

import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import org.gaplasso.spi.PluginFactory;

/** Tells where a plugin's code came from. */
public final class Origin {
    private Origin() {}

    /** Returns the jar of a plugin that was loaded from a folder; empty for one on the class path. */
    public static Optional<Path> jar(PluginFactory<?> factory) {
        return factory.getClass().getClassLoader() instanceof JarLoader loader
                ? Optional.of(loader.jar())
                : Optional.empty();
    }

    /** Returns the plugin's jar, or failing that its class. */
    public static String of(PluginFactory<?> factory) {
        return jar(factory)
                .map(Path::toString)
                .or(() -> jarOnClassPath(factory.getClass()))
                .orElse(factory.getClass().getName());
    }

    private static Optional<String> jarOnClassPath(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(location -> location.getPath().replaceFirst(".*/", ""))
                .filter(name -> name.endsWith(".jar"));
    }
}
