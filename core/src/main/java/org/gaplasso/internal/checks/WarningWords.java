package org.gaplasso.internal.checks;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the names of columns. */
final class WarningWords {
    private static final Pattern BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}]+");
    private static final int SHORTEST_STEM = 4;

    private WarningWords() {}

    /** Returns "follow up days" for FollowUp_days. */
    static String of(String name) {
        return BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Returns whether one name holds the other's letters, or they start alike for most of the shorter. */
    static boolean areAlike(String one, String other) {
        String first = of(one).replace(" ", "");
        String second = of(other).replace(" ", "");
        int shorter = Math.min(first.length(), second.length());
        int shared = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        return shorter >= SHORTEST_STEM
                && (first.contains(second)
                        || second.contains(first)
                        || (shared >= SHORTEST_STEM && 3 * shared >= 2 * shorter));
    }
}
