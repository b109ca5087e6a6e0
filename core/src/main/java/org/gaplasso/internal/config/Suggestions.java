package org.gaplasso.internal.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words for messages about names. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** Returns a sentence or two that propose the closest known name and list the known ones. */
    public static String forUnknown(String given, Collection<String> known) {
        String guess = closest(given, known)
                .map(name -> "Did you mean \"" + name + "\"? ")
                .orElse("");
        return guess + (known.isEmpty() ? "There are none." : "Choose from: " + some(known, MOST_LISTED) + ".");
    }

    /** Returns the known name that {@code given} is most likely a slip for. */
    public static Optional<String> closest(String given, Collection<String> known) {
        String word = given.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> distance(word, name) <= Math.max(1, word.length() / 3)
                        || (word.length() >= 3 && name.toLowerCase(Locale.ROOT).contains(word)))
                .min(Comparator.comparingInt(name -> distance(word, name)));
    }

    /** Lists at most {@code most} names, and counts the rest. */
    public static String some(Collection<String> names, int most) {
        List<String> shown = names.stream().limit(most).toList();
        return String.join(", ", shown) + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** Counts insertions, deletions, replacements and swaps of neighbors, ignoring the case of {@code name}. */
    private static int distance(String a, String name) {
        String b = name.toLowerCase(Locale.ROOT);
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
