package org.gaplasso.io.internal.cells;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Orders the answers of a rating scale. Such answers say how often, or they grade one quality: "strongly disagree",
 * "neutral" and "agree" are degrees of "agree", and "very low" is a high degree of the opposite of "high".
 *
 * <p>Every table with a text column comes by here at start-up, so plain words meet no regular expression or lambda.
 */
public final class Scales {
    private static final int FEWEST_ANSWERS = 3;
    private static final int MOST_ANSWERS = 11;

    private static final List<String> HOW_OFTEN = List.of(
            "never|none of the time",
            "almost never|hardly ever|very rarely",
            "rarely|seldom|a little of the time",
            "occasionally",
            "sometimes|some of the time",
            "about half the time|fairly often",
            "often|frequently",
            "very often|very frequently|usually|most of the time",
            "almost always|nearly always",
            "always|all of the time|all the time");

    private static final double UNRANKED = Double.NaN;
    private static final double PLAIN = 4;
    private static final Map<String, Double> DEGREES = Map.ofEntries(
            entry("not at all", -6.0),
            entry("not", -PLAIN),
            entry("not very", -1.0),
            entry("not too", -1.0),
            entry("not so", -1.0),
            entry("slightly", 1.0),
            entry("a little", 1.0),
            entry("a little bit", 1.0),
            entry("somewhat", 2.0),
            entry("tend to", 2.0),
            entry("moderately", 2.5),
            entry("fairly", 3.0),
            entry("rather", 3.0),
            entry("pretty", 3.0),
            entry("mostly", 3.5),
            entry("quite", 3.5),
            entry("quite a bit", 3.5),
            entry("very", 5.0),
            entry("much", 5.0),
            entry("very much", 5.0),
            entry("a lot", 5.0),
            entry("strongly", 5.0),
            entry("highly", 5.0),
            entry("extremely", 6.0),
            entry("completely", 6.0),
            entry("totally", 6.0));
    private static final Map<String, String> OPPOSITES = Map.of(
            "low", "high",
            "poor", "good",
            "bad", "good",
            "mild", "severe",
            "small", "large",
            "worse", "better",
            "difficult", "easy",
            "negative", "positive",
            "below average", "above average");
    private static final List<String> NEGATIONS = List.of("dis", "un", "in", "im", "ir");
    private static final String MIDDLE =
            "neutral|undecided|neither|medium|moderate|middle|mid|intermediate|average|fair|same|about the same";
    private static final Map<String, Double> ENDS = Map.of("none", -9.0, "terrible", -9.0, "excellent", 9.0);
    private static final String NO_ANSWER =
            "not sure|not applicable|not answered|not stated|not asked|no answer|no opinion|no response"
                    + "|unsure|unknown|missing|refused|declined|dk";
    private static final String DECLINING = "(i )?(don.?t|do not|can.?t|cannot|prefer not|would rather not) .*";

    /** An answer such as "very low": its {@code quality} is "low". */
    private record Graded(String quality, double strength) {
        /** The longest degree that leads counts, or else the longest that follows. */
        static Graded of(String words) {
            String leading = "";
            for (String degree : DEGREES.keySet()) {
                leading =
                        degree.length() > leading.length() && (words + " ").startsWith(degree + " ") ? degree : leading;
            }
            String rest = words.substring(leading.length()).strip();
            String trailing = "";
            for (String degree : DEGREES.keySet()) {
                trailing = degree.length() > trailing.length() && rest.endsWith(" " + degree) ? degree : trailing;
            }
            return new Graded(
                    rest.substring(0, rest.length() - trailing.length()).strip(),
                    DEGREES.getOrDefault(leading.isEmpty() ? trailing : leading, PLAIN));
        }
    }

    private Scales() {}

    /** Returns whether the words decline to answer, as "Don't know" does. */
    public static boolean isNoAnswer(String answer) {
        String words = words(answer);
        return isAmong(words, NO_ANSWER) || (words.contains("t ") && words.matches(DECLINING));
    }

    /** Returns the answers from low to high, if each has a place of its own on one scale. */
    public static Optional<List<String>> order(List<String> answers) {
        if (answers.size() < FEWEST_ANSWERS || answers.size() > MOST_ANSWERS) {
            return Optional.empty();
        }
        String quality = quality(answers);
        Map<Double, String> byFrequency = new TreeMap<>();
        Map<Double, String> byDegree = new TreeMap<>();
        for (String answer : answers) {
            String words = words(answer);
            byFrequency.put(howOften(words), answer);
            byDegree.put(degree(words, quality), answer);
        }
        for (Map<Double, String> ranked : List.of(byFrequency, byDegree)) {
            if (ranked.size() == answers.size() && !ranked.containsKey(UNRANKED)) {
                return Optional.of(new ArrayList<>(ranked.values()));
            }
        }
        return Optional.empty();
    }

    /** Returns the shortest of the qualities that are graded, since "agree" is what "disagree" denies. */
    private static String quality(List<String> answers) {
        String shortest = null;
        for (String answer : answers) {
            String words = words(answer);
            if (!hasFixedPlace(words)) {
                String graded = Graded.of(words).quality();
                String quality = OPPOSITES.getOrDefault(graded, graded);
                shortest = shortest == null || quality.length() < shortest.length() ? quality : shortest;
            }
        }
        return shortest == null ? "" : shortest;
    }

    private static double howOften(String words) {
        for (int step = 0; step < HOW_OFTEN.size(); step++) {
            if (isAmong(words, HOW_OFTEN.get(step))) {
                return step;
            }
        }
        return UNRANKED;
    }

    private static double degree(String words, String quality) {
        if (hasFixedPlace(words)) {
            return ENDS.getOrDefault(words, 0.0);
        }
        Graded graded = Graded.of(words);
        if (graded.quality().equals(quality)) {
            return graded.strength();
        }
        boolean opposite = quality.equals(OPPOSITES.get(graded.quality()));
        for (String negation : NEGATIONS) {
            opposite |= graded.quality().equals(negation + quality);
        }
        return opposite && graded.strength() > 0 ? -graded.strength() : UNRANKED;
    }

    private static boolean hasFixedPlace(String words) {
        return isAmong(words, MIDDLE) || words.startsWith("neither ") || ENDS.containsKey(words);
    }

    private static boolean isAmong(String words, String alternatives) {
        return List.of(alternatives.split("\\|", -1)).contains(words);
    }

    /** Returns an answer without its numbering, and with "v." spelled out. */
    private static String words(String answer) {
        String words = Words.loose(answer).replace('_', ' ');
        if (words.endsWith(")") || (!words.isEmpty() && !Character.isLetter(words.charAt(0)))) {
            words = words.replaceAll("^\\(?\\d+\\)?[ .:=-]+| \\(\\d+\\)$", "");
        }
        return words.startsWith("v") ? words.replaceFirst("^v\\.? ?(?=good|poor|bad|high|low)", "very ") : words;
    }
}
