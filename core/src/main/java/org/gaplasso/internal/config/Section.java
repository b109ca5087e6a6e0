package org.gaplasso.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Checks the keys of one part of a configuration against their declarations. */
public final class Section {
    private Section() {}

    /**
     * Returns the checked options, or nothing after adding to {@code problems}.
     *
     * @param owner how messages name the part, such as {@code the imputer "mean"}
     * @param place where the part starts, for a problem that has no place of its own
     */
    public static Optional<Options> check(
            String owner, Located place, List<Option<?>> declared, Map<String, Located> given, List<String> problems) {
        int before = problems.size();
        Map<String, Option<?>> known = new LinkedHashMap<>();
        declared.forEach(option -> known.put(option.name(), option));
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            Option<?> option = known.get(key);
            Object plain = value.plain();
            if (option == null) {
                problems.add(value.problem(
                        owner + " has no option \"" + key + "\". " + Suggestions.forUnknown(key, known.keySet())));
            } else if (option.parse(plain).isEmpty()) {
                problems.add(value.problem("\"" + plain + "\" will not do for " + key + " in " + owner + ". Give "
                        + option.accepts() + "."));
            }
            values.put(key, plain);
        });
        for (Option<?> option : declared) {
            if (option.isRequired() && !given.containsKey(option.name())) {
                problems.add(place.problem(
                        owner + " needs the option " + option.name() + ". Give " + option.accepts() + "."));
            }
        }
        return problems.size() == before ? Optional.of(Options.of(declared, values)) : Optional.empty();
    }
}
