package org.gaplasso.cli.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them. Files for programs keep every digit and do not use this. */
public final class Numbers {
    /** Stands for a figure that could not be computed. */
    public static final String UNKNOWN = "n/a";

    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LARGEST_PLAIN = 1e7;
    private static final double NEARLY_SURE = 0.99;

    private Numbers() {}

    /** Rounds to {@code digits} significant digits, but keeps every digit before the decimal point. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? UNKNOWN : (value > 0 ? "∞" : "-∞");
        }
        double size = Math.abs(value);
        if (size == 0) {
            return "0";
        }
        if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replaceFirst("e\\+?(-?)0?", "e$1");
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(new MathContext(digits));
        int decimals = Math.max(0, digits - rounded.precision() + rounded.scale());
        return exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Like {@link #significant}, without trailing zeros after the decimal point. */
    public static String brief(double value, int digits) {
        String text = significant(value, digits);
        return text.contains(".") ? text.replaceFirst("\\.?0*(e.*)?$", "$1") : text;
    }

    /** Rounds to a fixed number of decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : UNKNOWN;
    }

    /** Writes a share as a whole percentage. Only none is 0%, and only all is 100%. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return UNKNOWN;
        }
        long rounded = Math.round(100 * share);
        if (rounded == 0 && share > 0) {
            return "<1%";
        }
        return rounded == 100 && share < 1 ? ">99%" : rounded + "%";
    }

    /** Writes an estimated probability. It is never quite 0% or 100%, and never rounded up to a threshold that it misses. */
    public static String probability(double probability) {
        if (Double.isNaN(probability)) {
            return UNKNOWN;
        }
        int percent = BigDecimal.valueOf(probability).movePointRight(2).intValue();
        return percent < 1 ? "<1%" : (probability > NEARLY_SURE ? ">99%" : percent + "%");
    }

    /** Writes a whole number with commas between the thousands. */
    public static String count(long count) {
        // Any other locale, even the root, first loads the locale data.
        return String.format(Locale.US, "%,d", count);
    }

    /** Writes "1 row" or "2,000 rows". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
