package org.gaplasso.cli.internal.wording;

import java.util.List;
import java.util.Locale;

/** Names and lists, cut to a length that people will read. */
public final class Names {
    private static final int LONGEST_NAME = 60;

    private Names() {}

    /** Returns a constant as users see it, such as "firm". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** For the program's own words; a name keeps its case. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public static String name(String name) {
        return shortened(name, LONGEST_NAME);
    }

    /** Cuts the middle out of long text, since similar names tend to differ at either end. */
    public static String shortened(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        int tail = longest / 3;
        return text.substring(0, text.offsetByCodePoints(0, longest - tail - 1)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -tail));
    }

    /** Writes "a, b and c", or "a, b and 7 more" where {@code most} names leave out two or more. */
    public static String list(List<String> names, int most) {
        List<String> shown = names.stream().limit(most + 1L).map(Names::name).toList();
        if (names.size() > shown.size()) {
            return String.join(", ", shown.subList(0, most)) + " and " + Numbers.count(names.size() - most) + " more";
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }
}
