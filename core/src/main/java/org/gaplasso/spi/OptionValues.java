package org.gaplasso.spi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Converts what users write into option values. An empty answer means that the value is not acceptable. */
final class OptionValues {
    private OptionValues() {}

    static String range(double min, double max) {
        if (Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "" : " of at least " + plain(min);
        }
        return Double.isInfinite(min) ? " of at most " + plain(max) : " from " + plain(min) + " to " + plain(max);
    }

    private static String plain(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 6 ? decimal.toString().toLowerCase(Locale.ROOT) : decimal.toPlainString();
    }

    static Optional<String> text(Object value) {
        boolean scalar = value instanceof String || value instanceof Number || value instanceof Boolean;
        return scalar ? Optional.of(value.toString()) : Optional.empty();
    }

    static Optional<Double> number(Object value, double min, double max) {
        try {
            // BigDecimal, unlike Double.parseDouble, refuses "12f", "NaN" and "Infinity".
            return text(value)
                    .map(text -> new BigDecimal(text.strip()).doubleValue())
                    .filter(number -> Double.isFinite(number) && number >= min && number <= max);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    static Optional<Boolean> flag(Object value) {
        return choice(value, List.of("true", "yes", "on"))
                .map(word -> true)
                .or(() -> choice(value, List.of("false", "no", "off")).map(word -> false));
    }

    static Optional<String> choice(Object value, List<String> choices) {
        return text(value)
                .flatMap(text ->
                        choices.stream().filter(text.strip()::equalsIgnoreCase).findFirst());
    }

    static Optional<List<String>> list(Object value) {
        if (value instanceof List<?> items) {
            List<String> texts =
                    items.stream().flatMap(item -> text(item).stream()).toList();
            return texts.size() == items.size() ? Optional.of(texts) : Optional.empty();
        }
        return text(value).map(OptionValues::items);
    }

    static Optional<Map<String, Double>> numbersByName(Object value, double min, double max) {
        List<Map.Entry<?, ?>> entries = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            entries.addAll(map.entrySet());
        } else if (value instanceof String text) {
            for (String item : items(text)) {
                int colon = item.lastIndexOf(':');
                if (colon < 1) {
                    return Optional.empty();
                }
                entries.add(Map.entry(item.substring(0, colon).strip(), item.substring(colon + 1)));
            }
        } else {
            return Optional.empty();
        }
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : entries) {
            Optional<Double> number = number(entry.getValue(), min, max);
            if (number.isEmpty() || numbers.put(String.valueOf(entry.getKey()), number.get()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(Collections.unmodifiableMap(numbers));
    }

    /** Splits at commas, inside one optional pair of brackets or braces. */
    private static List<String> items(String text) {
        String bare = text.strip();
        if ((bare.startsWith("[") && bare.endsWith("]")) || (bare.startsWith("{") && bare.endsWith("}"))) {
            bare = bare.substring(1, bare.length() - 1);
        }
        return Arrays.stream(bare.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
