package org.gaplasso.io.internal.cells;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that gives a limit in place of a value, such as {@code < 0.04}, {@code >1000}, {@code ND (<0.5)} or {@code <LOD}.
 *
 * @param below whether the value lies below the limit, and not above
 * @param limit the limit as it is written; empty if the cell only names it
 */
public record Bound(boolean below, String limit) {
    private static final String BELOW = "<≤＜⩽≦";
    private static final String SIGNS = BELOW + ">≥＞⩾≧";
    private static final int LONGEST = 60;
    private static final String NAME =
            "(?:[lu]?lo[dqr]|m?[dqr]l|pql|(?:detection|quantification|reporting) limit|limit(?: of [a-z]+)?)";
    private static final Pattern SIGNED = Pattern.compile("(?:[a-z. ]+\\( ?)?([" + SIGNS + "])=?\\h*(?:" + NAME
            + "[ :=(]*)?([^a-z ()][^()]*?)?\\)?(?: ?\\(?" + NAME + "\\)?)?");
    private static final Pattern WORDED = Pattern.compile("(?:b|below )(?:" + NAME + "|l[dq]|detection)");
    private static final Pattern NAMED = Pattern.compile(".*(?<![a-z])" + NAME + "[ :=]*([0-9][0-9.,]*[0-9]|[0-9]).*");

    /** Tells quickly whether {@link #of} may find a bound in a cell that is not empty. */
    public static boolean isPossible(char[] text, int from, int to) {
        char first = text[from];
        boolean worded = (first == 'B' || first == 'b') && (to - from <= 5 || text[from + 5] == ' ');
        return to - from <= LONGEST
                && (worded || text[to - 1] == ')' || (!isPlain(first) && SIGNS.indexOf(first) >= 0));
    }

    public static Optional<Bound> of(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher signed = SIGNED.matcher(text);
        if (signed.matches() && (signed.group(2) != null || text.chars().anyMatch(Character::isLetter))) {
            return Optional.of(
                    new Bound(BELOW.contains(signed.group(1)), Objects.requireNonNullElse(signed.group(2), "")));
        }
        return WORDED.matcher(text).matches() ? Optional.of(new Bound(true, "")) : Optional.empty();
    }

    /** Returns the limit that a column's name states, as in {@code lead (LOD 0.5)}. */
    public static Optional<String> inName(String column) {
        Matcher named = NAMED.matcher(column.toLowerCase(Locale.ROOT));
        return named.matches() ? Optional.of(named.group(1)) : Optional.empty();
    }

    /** Returns whether {@code other} is named for the limits of {@code column}, as {@code lead_LOD} is for {@code lead}. */
    public static boolean holdsLimitsOf(String other, String column) {
        if (other.length() <= column.length() || !(other.startsWith(column) || other.endsWith(column))) {
            return false;
        }
        String rest = other.startsWith(column)
                ? other.substring(column.length())
                : other.substring(0, other.length() - column.length());
        return rest.toLowerCase(Locale.ROOT).matches("[\\W_]*" + NAME + "[\\W_]*");
    }

    private static boolean isPlain(char c) {
        return c >= 'A' && c <= 'z';
    }
}
