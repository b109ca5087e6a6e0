package org.gaplasso.internal.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A configuration value and where it was written. The items of a list and the values of a map may be located too.
 *
 * @param origin such as {@code trial.yaml, line 3} or {@code --set}; empty for a value from Java
 */
public record Located(Object value, String origin) {
    /** Returns {@code value} as it is if it is located, and otherwise placed at {@code origin}. */
    public static Located at(Object value, String origin) {
        return value instanceof Located located ? located : new Located(value, origin);
    }

    /** Returns an unmodifiable copy of the value without any origins. */
    public Object plain() {
        if (value instanceof List<?>) {
            return items().stream().map(Located::plain).toList();
        }
        if (value instanceof Map<?, ?>) {
            Map<String, Object> plain = new LinkedHashMap<>();
            entries().forEach((key, entry) -> plain.put(key, entry.plain()));
            return Collections.unmodifiableMap(plain);
        }
        return value;
    }

    /** Returns the items of a list; none for any other value. */
    public List<Located> items() {
        return value instanceof List<?> list
                ? list.stream().map(item -> at(item, origin)).toList()
                : List.of();
    }

    /** Returns the entries of a map in a fresh map; none for any other value. */
    public Map<String, Located> entries() {
        Map<String, Located> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> entries.put(String.valueOf(key), at(entry, origin)));
        }
        return entries;
    }

    /** Returns {@code message} with the origin before it. */
    public String problem(String message) {
        return origin.isEmpty() ? message : origin + ": " + message;
    }
}
