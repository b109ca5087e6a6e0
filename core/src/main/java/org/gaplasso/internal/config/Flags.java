package org.gaplasso.internal.config;

import java.util.regex.Pattern;

/** Writes a flag for a message, so that a shell passes it on as it is printed. */
public final class Flags {
    private static final Pattern NUMBERS = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    private static final Pattern EXPANDED_IN_QUOTES = Pattern.compile("[\"$`\\\\!]");

    private Flags() {}

    /** Returns words such as {@code --na -99}, {@code --drop "dose"} or {@code --na '$ x'}. */
    public static String of(String name, String value) {
        return "--" + name + " " + argument(value);
    }

    private static String argument(String value) {
        if (NUMBERS.matcher(value).matches()) {
            return value;
        }
        return EXPANDED_IN_QUOTES.matcher(value).find() ? "'" + value.replace("'", "'\\''") + "'" : '"' + value + '"';
    }
}
