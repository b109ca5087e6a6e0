package org.gaplasso.diagnostics.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and names as they read in a sentence. */
public final class FigureWords {
    private static final int NAMES_SHOWN = 4;

    private FigureWords() {}

    /** Returns {@code value} to three significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
        return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns a share from 0 to 1 as a whole percentage, which is 0% or 100% only if the share is exactly that. */
    public static String percent(double share) {
        long rounded = Math.round(100 * share);
        return (share > 0 && share < 1 ? Math.max(1, Math.min(99, rounded)) : rounded) + "%";
    }

    /** Returns "a", "a and b" or "a, b and c", and counts the rest of a long list. */
    public static String list(List<String> names) {
        if (names.size() <= 1) {
            return String.join("", names);
        }
        int shown = Math.min(NAMES_SHOWN, names.size() - 1);
        String last = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
        return String.join(", ", names.subList(0, shown)) + " and " + last;
    }
}
