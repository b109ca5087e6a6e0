package org.gaplasso.io.internal.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a cell of text may stand for. */
public final class Words {
    private static final int LONGEST_DATE = 60;
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
    private static final String DAY = "[0-3]?\\d(st|nd|rd|th)?";
    private static final String YEAR = "(\\d{4}|\\d{2})";
    private static final String DATE = String.join(
            "|",
            "\\d{4}[-/.][01]?\\d[-/.][0-3]?\\d",
            "[0-3]?\\d[-/.] ?[0-3]?\\d[-/.] ?" + YEAR,
            DAY + "[-/. ]{0,2}" + MONTH + "[-/, ]{0,2}" + YEAR,
            MONTH + " " + DAY + ",? " + YEAR);
    private static final String TIME =
            "[0-2]?\\d(:[0-5]\\d(:[0-5]\\d([.,]\\d+)?)?|\\.[0-5]\\d\\.[0-5]\\d)( ?[ap]m)?( ?(z|utc|gmt|[+-][\\d:]{2,5}))?";
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("([a-z]{3,9},? )?(" + DATE + ")((t|,? )" + TIME + ")?|" + TIME, Pattern.CASE_INSENSITIVE);
    private static final Pattern INFINITY =
            Pattern.compile("[-+\u2212]?(inf|infinity|∞|[\\d.,]++e\\+?\\d{3,})", Pattern.CASE_INSENSITIVE);

    private Words() {}

    public static boolean isDateOrTime(String text) {
        return text.length() <= LONGEST_DATE && DATE_OR_TIME.matcher(text).matches();
    }

    public static boolean isInfinity(String text) {
        return INFINITY.matcher(text).matches();
    }

    /** Returns what a word for yes or no means; empty for any other word. */
    public static Optional<Boolean> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "checked", "selected", "ja", "oui", "sí", "wahr", "vrai", "verdadero" -> Optional.of(true);
            case "unchecked", "not selected", "nein", "non", "falsch", "faux", "falso" -> Optional.of(false);
            default -> plainTruth(text);
        };
    }

    /** Returns the {@link #truth} of yes, no, true, false and their first letters alone. */
    public static Optional<Boolean> plainTruth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t" -> Optional.of(true);
            case "no", "n", "false", "f" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Returns the {@link #truth} of a word, or of 1 or 0. */
    public static Optional<Boolean> truthOrBit(String text) {
        return text.equals("1") || text.equals("0") ? Optional.of(text.equals("1")) : truth(text);
    }

    /** Returns a name or a level on one line, and with each accented letter in one piece as most programs write it. */
    public static String tidy(String text) {
        if (isPrintableAscii(text)) {
            return text;
        }
        String line = String.join(" ", text.lines().map(String::strip).toList());
        return Normalizer.normalize(line, Normalizer.Form.NFC);
    }

    /** Returns what is left of a name or a level when letter case and the kind and number of spaces are ignored. */
    public static String loose(String text) {
        StringBuilder key = new StringBuilder(text.length());
        // Going through upper case makes ß and SS alike.
        for (char c :
                tidy(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).toCharArray()) {
            if (!isBlank(c)) {
                key.append(c);
            } else if (!key.isEmpty() && key.charAt(key.length() - 1) != ' ') {
                key.append(' ');
            }
        }
        return key.toString().stripTrailing();
    }

    /** Returns whether {@code c} shows nothing: a space of any kind, a control character or a byte-order mark. */
    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    /** Returns whether Unicode's normal forms, whose tables are slow to load, surely leave a text as it is. */
    public static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
