package org.gaplasso.io.internal.cells;

import java.util.Locale;
import java.util.Set;

/** The words by which people label a row that sums up the others. */
public final class Summaries {
    /** What a label says about its row. */
    public enum Label {
        NONE,
        TOTAL,
        STATISTIC,
        /** A statistic's short name, which could as well be a state, a first name or an answer. */
        ABBREVIATION
    }

    private static final int LONGEST = 40;
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "subtotal", "sum", "overall");
    private static final Set<String> STATISTICS = Set.of(
            "mean",
            "average",
            "avg",
            "median",
            "minimum",
            "maximum",
            "variance",
            "standarddeviation",
            "stddev",
            "stdev");
    private static final Set<String> ABBREVIATIONS =
            Set.of("n", "count", "sd", "std", "se", "sem", "cv", "min", "max", "all");

    private Summaries() {}

    /** Judges a cell that is not empty. A number or an identifier that ends in a digit costs nothing. */
    public static Label of(char[] text, int from, int to) {
        boolean possible = to - from <= LONGEST && Character.isLetter(text[from]) && !Character.isDigit(text[to - 1]);
        return possible ? of(key(new String(text, from, to - from))) : Label.NONE;
    }

    /** Judges a {@link #key}. */
    public static Label of(String key) {
        if (TOTALS.contains(key)) {
            return Label.TOTAL;
        }
        return STATISTICS.contains(key)
                ? Label.STATISTIC
                : ABBREVIATIONS.contains(key) ? Label.ABBREVIATION : Label.NONE;
    }

    /** Returns a label without its case, spaces and stops, and without what follows a colon or a bracket. */
    public static String key(String label) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < label.length() && label.charAt(i) != '(' && label.charAt(i) != ':'; i++) {
            char c = label.charAt(i);
            if (c != ' ' && c != '.' && c != '-') {
                key.append(c);
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }
}
