package org.gaplasso.io.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the texts among a column's numbers that are codes, as PC 17599 is, from those that may be amounts, as 12 mg is. */
public final class Codes {
    private static final Pattern LETTERED = Pattern.compile("\\D*\\p{Lu}[ ./-]*\\d.*");
    private static final Pattern PRICED =
            Pattern.compile("(USD|EUR|GBP|CHF|JPY|CNY|INR|[ACNH][A-Z]D|[SND][A-Z]K) ?\\d.*");
    private static final Pattern SUBDIVIDED = Pattern.compile("(\\d+)(\\p{Lu}{2,}[+-]|[a-eA-E]\\d?)");

    private Codes() {}

    /** Returns whether most of the different {@code texts} put capitals before a number, or split one as 3a and 3b do. */
    public static boolean prevailIn(List<String> texts) {
        int codes = 0;
        Map<String, Integer> parts = new HashMap<>();
        for (String text : texts) {
            Matcher subdivided = SUBDIVIDED.matcher(text);
            if (subdivided.matches()) {
                parts.merge(subdivided.group(1), 1, Integer::sum);
            } else if (LETTERED.matcher(text).matches() && !PRICED.matcher(text).matches()) {
                codes++;
            }
        }
        codes += parts.values().stream()
                .filter(count -> count > 1)
                .mapToInt(count -> count)
                .sum();
        return 2 * codes > texts.size();
    }
}
