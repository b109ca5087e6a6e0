package org.gaplasso.internal.plugins;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import org.gaplasso.spi.PluginFactory;

/**
 * Shows a plugin the JDK, the shared packages and its own jar. The shared packages always come from gaplasso, even if
 * the jar holds a copy, because a plugin that implemented its own copy of an interface could not be called.
 */
final class JarLoader extends URLClassLoader {
    private static final Set<String> SHARED = Set.of("org.gaplasso.spi", "org.gaplasso.data", "org.gaplasso.numeric");

    static {
        registerAsParallelCapable();
    }

    private final Path jar;

    JarLoader(Path jar) throws MalformedURLException {
        super(jar.getFileName().toString(), new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
        this.jar = jar;
    }

    static boolean isShared(String className) {
        return SHARED.contains(className.substring(0, Math.max(0, className.lastIndexOf('.'))));
    }

    Path jar() {
        return jar;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return isShared(name) ? PluginFactory.class.getClassLoader().loadClass(name) : super.loadClass(name, resolve);
    }
}
