package org.gaplasso.experiments.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/**
 * The keys of a scenario. Every key in effect enters its seeds, so a new key must have no default, or be {@link IdleKeys
 * idle} in the scenarios that could be written before it.
 */
public final class Keys {
    private static final int MOST_COLUMNS = 1_000_000;

    static final String WITHIN = "within";
    static final String GROUP = "group";

    public static final Option<Integer> ROWS =
            Option.integer("rows", 2, 1_000_000_000, "Rows, n: 1000, or as many as the table or pattern has.");
    public static final Option<Integer> COLUMNS =
            Option.integer("columns", 1, MOST_COLUMNS, "Features, p: 50, or as many as the pattern has.");
    public static final Option<Integer> SUPPORT = Option.integer(
                    "support", 0, MOST_COLUMNS, "True features, s; 0 makes the response pure noise.")
            .withDefault(10);
    public static final Option<String> FAMILY =
            Option.text("family", "The family of the response, such as binomial, poisson or cox; gaussian if unset.");
    public static final Option<Double> SMALLEST_EFFECT = Option.number(
            "smallest-effect", 0.01, 1, "True effects are uniform from this size to 1; from 0.25 if unset.");
    public static final Option<Double> SIGNAL =
            Option.number("signal", 1e-6, 1e6, "Scale the coefficients so that Xw has this standard deviation.");
    public static final Option<Double> BASELINE = Option.number(
            "baseline", -1e12, 1e12, "An average row's expected response: 0, or 0.3 for an event and 2 for a count.");
    public static final Option<Double> NOISE = Option.number(
                    "noise", 0, 1e6, "The standard deviation of the noise in the response.")
            .withDefault(0.1);
    public static final Option<Double> R_SQUARED =
            Option.number("r-squared", 0.001, 1, "Set the noise so that the true features explain this share.");
    public static final Option<Double> DISPERSION = Option.number(
                    "dispersion", 1, 1e6, "A count's variance over its mean.")
            .withDefault(1.0);
    public static final Option<Double> EXPOSURE_SPREAD =
            Option.number("exposure-spread", 0, 10, "Give each count an exposure, whose logarithm has this deviation.");
    public static final Option<Double> CENSORED = Option.number(
                    "censored", 0, 0.99, "The share of times that end before their event.")
            .withDefault(0.3);
    public static final Option<String> COVARIANCE = Option.choice(
                    "covariance", words(Covariance.values()), "How the features are correlated.")
            .withDefault(word(Covariance.EQUICORRELATED));
    public static final Option<Double> CORRELATION = Option.number(
                    "correlation", 0, 1, "The strength of that correlation.")
            .withDefault(0.8);
    public static final Option<Integer> BLOCK_SIZE = Option.integer(
                    "block-size", 1, MOST_COLUMNS, "Columns in each block of the block covariance.")
            .withDefault(10);
    public static final Option<Integer> FACTORS = Option.integer(
                    "factors", 1, 1000, "Factors behind the factor covariance.")
            .withDefault(3);
    public static final Option<String> DISTRIBUTION = Option.choice(
                    "distribution", words(Distribution.values()), "The shape of each feature.")
            .withDefault(word(Distribution.GAUSSIAN));
    public static final Option<Integer> DEGREES = Option.integer(
                    "degrees", 3, 100, "Degrees of freedom of heavy-tailed features.")
            .withDefault(4);
    public static final Option<Double> SHIFT = Option.number("shift", -1e6, 1e6, "Added to each continuous feature.");
    public static final Option<Integer> ROWS_PER_SUBJECT =
            Option.integer("rows-per-subject", 1, 1_000_000, "Consecutive rows that belong to one subject.");
    public static final Option<Double> SUBJECT_COLUMNS = Option.number(
                    "subject-columns", 0, 1, "The share of columns that are constant within a subject.")
            .withDefault(0.5);
    public static final Option<Double> SUBJECT_NOISE = Option.number(
                    "subject-noise", 0, 1e6, "The deviation of a subject's own shift in the linear predictor.")
            .withDefault(1.0);
    public static final Option<String> SUPPORT_IN = Option.choice(
                    "support-in",
                    List.of("any", WITHIN),
                    "Whether true features are any columns, or vary within subjects.")
            .withDefault("any");
    public static final Option<String> SUBJECTS_AS = Option.choice(
                    "subjects-as", List.of(GROUP, "identifier"), "What a fit is told of the subjects.")
            .withDefault(GROUP);
    public static final Option<String> TABLE = Option.text("table", "A file whose columns are the features.");
    public static final Option<Boolean> COMPLETE_COLUMNS = Option.flag(
                    "complete-columns", "Use only the table's columns that have no gaps.")
            .withDefault(false);
    public static final Option<String> ONE_ROW_PER =
            Option.text("one-row-per", "Keep the first row for each value of this column.");
    public static final Option<Integer> FOLDS =
            Option.integer("folds", 2, 1000, "Folds of the cross-validation.").withDefault(5);
    public static final Option<String> FILTER = Option.choice(
                    "filter", words(Filter.values()), "Which cells are removed.")
            .withDefault(word(Filter.RANDOM));
    public static final Option<Double> MISSING = Option.number(
                    "missing", 0, 0.99, "The share of cells that the filter removes.")
            .withDefault(0.2);
    public static final Option<Double> DEPENDENCE = Option.number(
                    "dependence", -10, 10, "The rise in a gap's log-odds for one deviation of its cause's rank.")
            .withDefault(1.0);
    public static final Option<Integer> ROW_GROUPS = Option.integer(
                    "row-groups", 2, MOST_COLUMNS, "Groups of rows in the blocks filter.")
            .withDefault(5);
    public static final Option<Integer> WIDTH = Option.integer(
                    "width", 1, MOST_COLUMNS, "Columns that each row of a chain observes.")
            .withDefault(20);
    public static final Option<String> PATTERN = Option.text("pattern", "A file whose gaps the pattern filter copies.");
    public static final Option<Double> SLIPS =
            Option.number("slips", 0, 0.5, "The share of continuous cells that are mistyped.");
    public static final Option<Double> RESPONSE_SLIPS =
            Option.number("response-slips", 0, 0.5, "The share of responses that are mistyped.");
    public static final Option<Double> SLIP_SIZE = Option.number(
                    "slip-size", 0, 1e6, "The standard deviations that a slip adds.")
            .withDefault(20.0);
    public static final Option<Double> NON_DETECTS =
            Option.number("non-detects", 0, 0.99, "The share of each continuous column that lies below its limit.");
    public static final Option<Double> RESPONSE_NON_DETECTS =
            Option.number("response-non-detects", 0, 0.99, "The share of responses that lie below their limit.");
    public static final Option<String> NON_DETECTS_AS = Option.choice(
                    "non-detects-as", words(Damage.NonDetect.values()), "How a value below its limit is given.")
            .withDefault(word(Damage.NonDetect.LIMIT));

    /** How to read the table: a configuration's data section. */
    public static final String DATA = "data";

    /** How to read the pattern. */
    public static final String PATTERN_DATA = "pattern-data";

    public static final List<Option<?>> ALL = List.of(
            ROWS,
            COLUMNS,
            SUPPORT,
            FAMILY,
            SMALLEST_EFFECT,
            SIGNAL,
            BASELINE,
            NOISE,
            R_SQUARED,
            DISPERSION,
            EXPOSURE_SPREAD,
            CENSORED,
            COVARIANCE,
            CORRELATION,
            BLOCK_SIZE,
            FACTORS,
            DISTRIBUTION,
            DEGREES,
            SHIFT,
            ROWS_PER_SUBJECT,
            SUBJECT_COLUMNS,
            SUBJECT_NOISE,
            SUPPORT_IN,
            SUBJECTS_AS,
            TABLE,
            COMPLETE_COLUMNS,
            ONE_ROW_PER,
            FOLDS,
            FILTER,
            MISSING,
            DEPENDENCE,
            ROW_GROUPS,
            WIDTH,
            PATTERN,
            SLIPS,
            RESPONSE_SLIPS,
            SLIP_SIZE,
            NON_DETECTS,
            RESPONSE_NON_DETECTS,
            NON_DETECTS_AS);

    /** The keys that decide what a fit gets to see of a table, and not the table beneath. */
    static final List<Option<?>> OF_VIEW = List.of(
            FILTER,
            MISSING,
            DEPENDENCE,
            ROW_GROUPS,
            WIDTH,
            PATTERN,
            SLIPS,
            RESPONSE_SLIPS,
            SLIP_SIZE,
            NON_DETECTS,
            RESPONSE_NON_DETECTS,
            NON_DETECTS_AS,
            SUBJECTS_AS);

    /** The keys that need a planted signal. */
    static final List<Option<?>> OF_PLANTING = List.of(
            ROWS,
            SUPPORT,
            SMALLEST_EFFECT,
            SIGNAL,
            BASELINE,
            NOISE,
            R_SQUARED,
            DISPERSION,
            EXPOSURE_SPREAD,
            CENSORED,
            SLIPS,
            RESPONSE_SLIPS,
            NON_DETECTS,
            RESPONSE_NON_DETECTS);

    private Keys() {}

    /** Returns the constant that a checked choice names. */
    static <E extends Enum<E>> E chosen(Class<E> type, Options settings, Option<String> key) {
        return Enum.valueOf(type, settings.get(key).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    static List<String> words(Enum<?>[] constants) {
        return Stream.of(constants).map(Keys::word).toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
