package org.gaplasso.io.internal.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges by its wording whether a value of an outcome says that the event happened. */
public final class EventWords {
    private static final Pattern NUMBERED = Pattern.compile("([012])(?:[ :=.)-]+\\p{L}.*)?");
    private static final Pattern DENIED = Pattern.compile("(non|(no|not|never|without)\\b).*|.*\\bfree");
    private static final Pattern SPARED = Pattern.compile(
            "(alive|living|censor|surviv|control|healthy|normal|good|negative|benign|absent|retained|stayed).*");
    private static final Pattern HAPPENED = Pattern.compile("(dead|died|death|deceased|event|relaps|recur|progress|fail"
            + "|default|bad|positive|case|ill\\b|sick|disease|malignant|fraud|churn|present|abnormal).*");

    private EventWords() {}

    /** Returns a positive number if the words speak for the event, a negative one if against it, and else zero. */
    public static int weight(String value) {
        String words = Words.loose(value).replace('_', ' ');
        Matcher numbered = NUMBERED.matcher(words);
        if (numbered.matches()) {
            int code = Integer.parseInt(numbered.group(1));
            // A numbered label is coded for some other purpose as often as for this one, so its words count most.
            return 4 * weight(words.replaceFirst("^\\P{L}+", "")) + (code == 0 ? -1 : code);
        }
        if (DENIED.matcher(words).matches()) {
            return -2;
        }
        return Words.truth(words)
                .map(yes -> yes ? 2 : -2)
                .orElse(
                        SPARED.matcher(words).matches()
                                ? -1
                                : HAPPENED.matcher(words).matches() ? 1 : 0);
    }
}
