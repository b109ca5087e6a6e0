package org.gaplasso.io.internal.table;

import java.util.Collection;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;

/** Keeps lists and counts in notices short. */
final class Phrases {
    private static final int MOST_LISTED = 6;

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
}
