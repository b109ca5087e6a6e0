package org.gaplasso.internal.plugins;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginFactory;

/** A plugin, with the name and options that it was made from. */
public record Named<T>(Kind<T> kind, String name, Map<String, Object> options, boolean distributable, T plugin) {
    public static <T> Named<T> create(Kind<T> kind, PluginFactory<T> factory, Options options) {
        T plugin = new Blame(kind.label(factory.name())).call(() -> factory.create(options));
        return new Named<>(kind, factory.name(), options.asMap(), factory.distributable(), plugin);
    }

    /** Names a plugin that an application bound itself, in a way that no configuration can ask for. */
    public static <T> Named<T> ofApplication(Kind<T> kind, String label, T plugin) {
        return new Named<>(kind, "application:" + label, Map.of(), false, plugin);
    }

    /** Returns this if {@code bound} is its plugin, and otherwise {@code bound} as the application's. */
    public Named<T> orReplacedBy(T bound) {
        return Objects.equals(plugin, bound)
                ? this
                : ofApplication(kind, bound.getClass().getName(), bound);
    }

    public Blame blame() {
        return new Blame(kind.label(name));
    }

    /** Returns how a configuration writes this plugin: its name alone, or a map if it has options. */
    public Object setting() {
        if (options.isEmpty()) {
            return name;
        }
        Map<String, Object> setting = new LinkedHashMap<>();
        setting.put("name", name);
        setting.putAll(options);
        return setting;
    }
}
