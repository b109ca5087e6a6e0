package org.gaplasso;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.spi.PluginFactory;

/** The plugins that a configuration or a saved model may name. Immutable. */
public final class Plugins {
    private final List<PluginFactory<?>> factories;

    private Plugins(List<PluginFactory<?>> factories) {
        this.factories = List.copyOf(factories);
    }

    /** Finds the plugins on the class path that gaplasso itself was loaded from. */
    public static Plugins onClassPath() {
        Plugins found = new Plugins(List.of());
        for (Kind<?> kind : Kind.ALL) {
            for (PluginFactory<?> factory : ServiceLoader.load(kind.factoryType(), Plugins.class.getClassLoader())) {
                found = found.with(factory);
            }
        }
        return found;
    }

    /**
     * Returns these plugins and one more.
     *
     * @throws InputException if a plugin of its kind already has its name
     */
    public Plugins with(PluginFactory<?> factory) {
        Kind<?> kind = Kind.of(factory);
        if (kind.find(this, factory.name()).isPresent()) {
            throw new InputException("Two plugins are the " + kind.label(factory.name()) + ". Remove one of them.");
        }
        List<PluginFactory<?>> more = new ArrayList<>(factories);
        more.add(factory);
        return new Plugins(more);
    }

    /** Returns every factory, in the order found. */
    public List<PluginFactory<?>> all() {
        return factories;
    }
}
