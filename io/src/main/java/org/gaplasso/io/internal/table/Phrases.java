package org.gaplasso.io.internal.table;

import java.util.Collection;
import java.util.List;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;

/** Keeps lists and counts in notices short. */
final class Phrases {
    private static final int MOST_LISTED = 6;
    private static final int MOST_FLAGS = 24;

    private Phrases() {}

    static String some(Collection<String> items) {
        return Suggestions.some(items, MOST_LISTED);
    }

    static String someQuoted(Collection<String> names) {
        return some(names.stream().map(SafeText::quote).toList());
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns words such as {@code "dose" ("12 mg" on line 214 and 3 more cells)}. */
    static String cells(String column, Cell first, long cells) {
        return SafeText.quote(column) + " (" + first.withLine()
                + (cells > 1 ? " and " + count(cells - 1, "more cell") : "") + ")";
    }

    /** Returns flags as they are typed. */
    static String flags(List<String> flags) {
        return String.join(" ", flags.subList(0, Math.min(flags.size(), MOST_FLAGS)))
                + (flags.size() > MOST_FLAGS ? " and " + (flags.size() - MOST_FLAGS) + " more like these" : "");
    }

    /** Returns a flag that names some columns. */
    static String flag(String name, List<String> columns) {
        return Flags.of(name, String.join(",", columns.subList(0, Math.min(columns.size(), MOST_FLAGS))));
    }
}
