package org.gaplasso.io.internal.cells;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Orders the answers of a rating scale. Such answers say how often, or they grade one quality: "strongly disagree",
 * "neutral" and "agree" are degrees of "agree", and "very low" is a high degree of the opposite of "high".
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
    private static final String DEGREE = DEGREES.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .collect(Collectors.joining("|", "(", ")"));
    private static final Pattern GRADED = Pattern.compile("(?:" + DEGREE + "(?: |$))?(.*?)(?: " + DEGREE + ")?");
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
    private static final Pattern MIDDLE = Pattern.compile(
            "neutral|undecided|neither( .*)?|medium|moderate|middle|mid|intermediate|average|fair|(about the )?same");
    private static final Map<String, Double> ENDS = Map.of("none", -9.0, "terrible", -9.0, "excellent", 9.0);
    private static final Pattern NUMBERING = Pattern.compile("^\\(?\\d+\\)?[ .:=-]+| \\(\\d+\\)$");

    private static final Pattern SHORT_VERY = Pattern.compile("^v\\.? ?(?=good|poor|bad|high|low)");
    private static final Pattern NO_ANSWER = Pattern.compile(
            "(i )?(don.?t|do not|can.?t|cannot|prefer not|would rather not) .*|not (sure|applicable|answered|stated|asked)"
                    + "|no (answer|opinion|response)|unsure|unknown|missing|refused|declined|dk");

    private Scales() {}

    /** Returns whether the words decline to answer, as "Don't know" does. */
    public static boolean isNoAnswer(String answer) {
        return NO_ANSWER.matcher(words(answer)).matches();
    }

    /** Returns the answers from low to high, if each has a place of its own on one scale. */
    public static Optional<List<String>> order(List<String> answers) {
        if (answers.size() < FEWEST_ANSWERS || answers.size() > MOST_ANSWERS) {
            return Optional.empty();
        }
        String quality = answers.stream()
                .map(Scales::words)
                .filter(words -> !MIDDLE.matcher(words).matches() && !ENDS.containsKey(words))
                .map(words -> graded(words).group(2))
                .map(word -> OPPOSITES.getOrDefault(word, word))
                .min(Comparator.comparing(String::length))
                .orElse("");
        return sorted(answers, Scales::howOften).or(() -> sorted(answers, words -> degree(words, quality)));
    }

    private static Optional<List<String>> sorted(List<String> answers, Function<String, Optional<Double>> rank) {
        Map<Double, String> ranked = new TreeMap<>();
        answers.forEach(answer -> rank.apply(words(answer)).ifPresent(place -> ranked.put(place, answer)));
        return ranked.size() == answers.size() ? Optional.of(new ArrayList<>(ranked.values())) : Optional.empty();
    }

    private static Optional<Double> howOften(String words) {
        return HOW_OFTEN.stream().filter(words::matches).findFirst().map(step -> (double) HOW_OFTEN.indexOf(step));
    }

    private static Optional<Double> degree(String words, String quality) {
        if (MIDDLE.matcher(words).matches() || ENDS.containsKey(words)) {
            return Optional.of(ENDS.getOrDefault(words, 0.0));
        }
        Matcher parts = graded(words);
        String degree = parts.group(1) != null ? parts.group(1) : parts.group(3);
        double strength = degree == null ? PLAIN : DEGREES.getOrDefault(degree, PLAIN);
        String word = parts.group(2);
        if (word.equals(quality)) {
            return Optional.of(strength);
        }
        boolean opposite =
                quality.equals(OPPOSITES.get(word)) || word.matches("(dis|un|in|im|ir)" + Pattern.quote(quality));
        return opposite && strength > 0 ? Optional.of(-strength) : Optional.empty();
    }

    private static Matcher graded(String words) {
        Matcher parts = GRADED.matcher(words);
        if (!parts.matches()) {
            throw new IllegalStateException("any line of text has these parts");
        }
        return parts;
    }

    private static String words(String answer) {
        String line = Words.loose(answer).replaceAll("[_\\v]", " ");
        return SHORT_VERY.matcher(NUMBERING.matcher(line).replaceAll("")).replaceFirst("very ");
    }
}
