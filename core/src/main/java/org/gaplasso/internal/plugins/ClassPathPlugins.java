package org.gaplasso.internal.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.PluginFactory;

/** Asks class loaders for the factories that {@code META-INF/services} lists. */
public final class ClassPathPlugins {
    private ClassPathPlugins() {}

    /** Returns the factories of gaplasso's own class loader, then those that only the thread's has. */
    public static List<PluginFactory<?>> find() {
        ClassLoader own = PluginFactory.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            return listedIn(context != null && sharesOurSpi(context) ? List.of(own, context) : List.of(own));
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("A plugin on the class path " + LoadFailures.explain(e), e);
        }
    }

    /** Makes each listed class once, however many of the loaders see it. */
    static List<PluginFactory<?>> listedIn(List<ClassLoader> loaders) {
        Map<Class<?>, PluginFactory<?>> found = new LinkedHashMap<>();
        for (ClassLoader loader : loaders) {
            for (Kind<?> kind : Kind.ALL) {
                ServiceLoader.load(kind.factoryType(), loader).stream()
                        .forEach(provider -> found.computeIfAbsent(provider.type(), type -> provider.get()));
            }
        }
        return new ArrayList<>(found.values());
    }

    /** A loader with a copy of gaplasso of its own has plugins for that copy, which this one cannot use. */
    private static boolean sharesOurSpi(ClassLoader loader) {
        try {
            return loader.loadClass(PluginFactory.class.getName()).equals(PluginFactory.class);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
