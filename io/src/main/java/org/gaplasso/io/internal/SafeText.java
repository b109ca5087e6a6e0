package org.gaplasso.io.internal;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps text from a user's file from acting as a terminal escape or a spreadsheet formula. */
public final class SafeText {
    private static final int LONGEST_QUOTED = 60;
    private static final Pattern HARMLESS_SIGNED = Pattern.compile("[+-]++|[+-][0-9.,]++([eE][+-]?[0-9]++)?%?");

    private SafeText() {}

    /** Spells out control characters and direction overrides. Line feeds stay, so a message keeps its lines. */
    public static String terminal(String text) {
        return spellOut(text, "\n");
    }

    /** Returns a cell's content, not yet quoted, with an apostrophe before it if a spreadsheet would evaluate it. */
    public static String csvCell(String text) {
        String cell = spellOut(text.replace("\r\n", "\n"), "\n\t");
        String start = cell.stripLeading();
        boolean formula = !start.isEmpty()
                && startsFormula(start.charAt(0))
                && !HARMLESS_SIGNED.matcher(start).matches();
        return formula ? "'" + cell : cell;
    }

    /** Returns whether a spreadsheet evaluates a cell that starts with {@code first}. */
    public static boolean startsFormula(char first) {
        return first == '=' || first == '+' || first == '-' || first == '@';
    }

    /** Returns a name or a cell for use in a message: in quotation marks, on one line and cut short. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTED;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "..." : text;
        return '"' + spellOut(shown, "") + '"';
    }

    /** Returns whether {@code c} can move the cursor, start an escape sequence or reorder the text around it. */
    static boolean isActive(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Returns {@code c} as Java, JSON and YAML escape it. */
    static String escape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }

    private static String spellOut(String text, String allowed) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isActive(c) && allowed.indexOf(c) < 0) {
                safe.append(escape(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
