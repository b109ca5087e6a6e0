package org.gaplasso.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.PluginFactory;

/** The name and options asked for one plugin so far. Naming another plugin discards the options of the last. */
final class PluginDraft {
    private final Map<String, Located> options = new LinkedHashMap<>();
    private Located name = new Located("", "");

    /** Applies a name, or a map of options with or without a name. */
    void set(Located value) {
        Map<String, Located> entries = value.entries();
        Located newName = value.value() instanceof Map<?, ?> ? entries.remove("name") : value;
        if (newName != null) {
            String before = name();
            name = newName;
            if (!name().equals(before)) {
                options.clear();
            }
        }
        options.putAll(entries);
    }

    boolean isUnset() {
        return name().isEmpty() && options.isEmpty();
    }

    String name() {
        return name.plain().toString().strip().toLowerCase(Locale.ROOT);
    }

    <T> Optional<Named<T>> create(Kind<T> kind, Plugins plugins, List<String> problems) {
        Optional<PluginFactory<T>> found = kind.find(plugins, name());
        if (found.isEmpty()) {
            List<String> known =
                    kind.factories(plugins).stream().map(PluginFactory::name).toList();
            problems.add(name.problem("there is no " + kind.label(name.plain().toString()) + ". "
                    + Suggestions.forUnknown(name(), known) + " If it is in a jar, give its folder with --plugins."));
            return Optional.empty();
        }
        PluginFactory<T> factory = found.get();
        String owner = "the " + kind.label(name());
        try {
            return Section.check(owner, name, factory.options(), options, problems)
                    .map(checked -> Named.create(kind, factory, checked));
        } catch (InputException e) {
            problems.add(name.problem(owner + " refuses its options. " + e.getMessage()));
            return Optional.empty();
        }
    }
}
