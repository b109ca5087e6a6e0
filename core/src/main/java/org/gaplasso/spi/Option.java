package org.gaplasso.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares one option of a plugin: its name, type, range and help, and perhaps a default. Ranges include their ends.
 *
 * <pre>{@code
 * static final Option<Integer> K = Option.integer("k", 1, 100, "Neighbors to combine.").withDefault(5);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    private final String name;
    private final String accepts;
    private final String help;
    private final Function<Object, Optional<T>> parser;
    private final @Nullable T defaultValue;
    private final boolean required;

    private Option(
            String name,
            String accepts,
            String help,
            Function<Object, Optional<T>> parser,
            @Nullable T defaultValue,
            boolean required) {
        if (!name.matches("[a-z][a-z0-9-]*") || name.equals("name")) {
            throw new IllegalArgumentException("\"" + name + "\" cannot name an option: use lower-case letters, digits"
                    + " and hyphens, and not the word \"name\"");
        }
        this.name = name;
        this.accepts = accepts;
        this.help = help;
        this.parser = parser;
        this.defaultValue = defaultValue;
        this.required = required;
    }

    private static <T> Option<T> of(String name, String accepts, String help, Function<Object, Optional<T>> parser) {
        return new Option<>(name, accepts, help, parser, null, false);
    }

    /** Declares a whole number. Give {@link Integer#MAX_VALUE} for no upper end. */
    public static Option<Integer> integer(String name, int min, int max, String help) {
        String range = OptionValues.range(min, max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max);
        return of(name, "a whole number" + range, help, value -> OptionValues.number(value, min, max)
                .filter(number -> number == Math.rint(number))
                .map(Double::intValue));
    }

    /** Declares a finite number. An infinite end leaves that side open. */
    public static Option<Double> number(String name, double min, double max, String help) {
        return of(name, "a number" + OptionValues.range(min, max), help, value -> OptionValues.number(value, min, max));
    }

    /** Declares a switch. */
    public static Option<Boolean> flag(String name, String help) {
        return of(name, "true or false", help, OptionValues::flag);
    }

    /** Declares one of a few words. */
    public static Option<String> choice(String name, List<String> choices, String help) {
        List<String> known = List.copyOf(choices);
        return of(name, "one of " + String.join(", ", known), help, value -> OptionValues.choice(value, known));
    }

    /** Declares any text. */
    public static Option<String> text(String name, String help) {
        return of(name, "text", help, OptionValues::text);
    }

    /** Declares a list of texts, such as feature names. On the command line it is written {@code a,b}. */
    public static Option<List<String>> list(String name, String help) {
        return of(name, "a list such as [a, b]", help, OptionValues::list);
    }

    /** Declares a number for each of some names. On the command line it is written {@code a:1,b:2}. */
    public static Option<Map<String, Double>> numbersByName(String name, double min, double max, String help) {
        String accepts = "names with numbers" + OptionValues.range(min, max) + ", such as {a: 1, b: 2}";
        return of(name, accepts, help, value -> OptionValues.numbersByName(value, min, max));
    }

    /** Returns this option with a default. Without one it may stay unset: see {@link Options#find}. */
    public Option<T> withDefault(T value) {
        T checked = parse(value)
                .orElseThrow(() -> new IllegalArgumentException("The default of " + name + " must be " + accepts));
        return new Option<>(name, accepts, help, parser, checked, false);
    }

    /** Returns this option as one that the user must set. */
    public Option<T> required() {
        return new Option<>(name, accepts, help, parser, null, true);
    }

    /** Returns the key in a configuration. */
    public String name() {
        return name;
    }

    /** Returns the type and range in words, such as "a whole number from 1 to 100". */
    public String accepts() {
        return accepts;
    }

    /** Returns one line of help. */
    public String help() {
        return help;
    }

    /** Returns the value that applies when the user gives none. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns whether the user must set this option. */
    public boolean isRequired() {
        return required;
    }

    /** Converts text, a number, a boolean, a list or a map; empty if it is not what this option {@link #accepts}. */
    public Optional<T> parse(Object value) {
        return parser.apply(value);
    }
}
