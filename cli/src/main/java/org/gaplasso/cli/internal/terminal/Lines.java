package org.gaplasso.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gaplasso.io.internal.SafeText;

/** Measures and breaks text in the columns of a terminal. */
final class Lines {
    private static final String FLAG = "--[a-z-]++ (?:\"[^\"]*+\"|(?:'[^']*+'|\\\\')++|[^ ])[^ ]*+";
    /** A run of flags with their values is one word, so that it can be copied from one line. */
    private static final Pattern WORD = Pattern.compile("(?<![^ ])(?:" + FLAG + "(?: " + FLAG + ")*+|[^ ]*+)");

    private Lines() {}

    /** Returns text that stays on one line and cannot act on the terminal. */
    static String harmless(String text) {
        return SafeText.terminal(text).replace('\n', ' ');
    }

    static int width(String text) {
        return text.codePoints().map(Lines::width).sum();
    }

    private static int width(int character) {
        if (character < 0x300) {
            return 1;
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = Character.isIdeographic(character)
                || (character >= 0x3000 && character <= 0x30FF) // kana
                || (character >= 0xAC00 && character <= 0xD7A3) // hangul
                || (character >= 0xFF01 && character <= 0xFF60); // full-width forms
        return wide ? 2 : 1;
    }

    /** Breaks at spaces; a longer word gets a line of its own. There is always at least one line. */
    static List<String> wrap(String text, int width) {
        if (width(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
            if (line.isEmpty()) {
                line = word;
            } else if (width(line) + 1 + width(word) <= width) {
                line += " " + word;
            } else {
                lines.add(line);
                line = word;
            }
        }
        lines.add(line);
        return lines;
    }
}
