package org.gaplasso.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.InputException;

/** The checked values of a plugin's options, defaults included. */
public final class Options {
    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks {@code given} against {@code declared} and adds the defaults. Useful in a plugin's own tests.
     *
     * @throws InputException if a name is unknown, a value is not acceptable or a required option is absent
     */
    public static Options of(List<Option<?>> declared, Map<String, ?> given) {
        Map<String, Object> unread = new LinkedHashMap<>(given);
        Map<String, Object> values = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        for (Option<?> option : declared) {
            Object raw = unread.remove(option.name());
            Optional<?> value = raw == null ? option.defaultValue() : option.parse(raw);
            if (value.isPresent()) {
                values.put(option.name(), value.get());
            } else if (raw != null || option.isRequired()) {
                problems.add("Set " + option.name() + " to " + option.accepts() + ".");
            }
        }
        unread.keySet().forEach(name -> problems.add("There is no option \"" + name + "\"."));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return new Options(values);
    }

    /** Returns the value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new IllegalArgumentException(
                        "The option " + option.name() + " has no value: list it in options() and give it a default"));
    }

    /** Returns the value of an option that may be unset. */
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.get(option.name())).flatMap(option::parse);
    }

    /** Returns the values by name, in the order of their declaration. */
    public Map<String, Object> asMap() {
        return values;
    }
}
