package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.data.InputException;

/** The one implementation of {@link Configuration}. A value given to it may be {@link Located}. */
public record Settings(List<Map.Entry<String, Located>> entries) implements Configuration {
    public static final Settings EMPTY = new Settings(List.of());

    public Settings {
        entries = List.copyOf(entries);
    }

    /** Reads one document. Its preset applies first wherever it stands, so that the other keys adjust it. */
    public static Configuration of(Located document) {
        if (!(document.value() instanceof Map<?, ?>)) {
            throw new InputException(document.problem(
                    "a configuration is made of keys and values. Write one to a line, such as \"imputer: mean\"."));
        }
        List<Map.Entry<String, Located>> entries = new ArrayList<>();
        document.entries()
                .forEach((key, value) -> entries.add(key.equals("preset") ? 0 : entries.size(), Map.entry(key, value)));
        return new Settings(entries);
    }

    @Override
    public Configuration with(String key, Object value) {
        return with(new Settings(List.of(Map.entry(key, Located.at(value, "")))));
    }

    @Override
    public Configuration with(Configuration overrides) {
        List<Map.Entry<String, Located>> all = new ArrayList<>(entries);
        all.addAll(((Settings) overrides).entries);
        return new Settings(all);
    }

    @Override
    public Map<String, Object> asMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(entry.getKey(), entry.getValue().plain()));
        return Collections.unmodifiableMap(map);
    }
}
