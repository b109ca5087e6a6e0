package org.gaplasso.experiments.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The keys of a scenario, and when each of them has an effect. */
public final class Keys {
    private static final int MOST_COLUMNS = 1_000_000;
    private static final String SYNTHETIC = "without a table";
    private static final String PLANTED = "with a planted signal, that is, without data.target";
    private static final String OBSERVED = "with a table and data.target";

    public static final Option<Integer> ROWS =
            Option.integer("rows", 2, 1_000_000_000, "Rows, n: 1000, or as many as the table or pattern has.");
    public static final Option<Integer> COLUMNS =
            Option.integer("columns", 1, MOST_COLUMNS, "Features, p: 50, or as many as the pattern has.");
    public static final Option<Integer> SUPPORT = Option.integer(
                    "support", 0, MOST_COLUMNS, "True features, s; 0 makes the response pure noise.")
            .withDefault(10);
    public static final Option<Double> NOISE = Option.number(
                    "noise", 0, 1e6, "The standard deviation of the noise in the response.")
            .withDefault(0.1);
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
                    "missing", 0, 0.99, "The share that random, drop-out and detection-limit remove.")
            .withDefault(0.2);
    public static final Option<Integer> ROW_GROUPS = Option.integer(
                    "row-groups", 2, MOST_COLUMNS, "Groups of rows in the blocks filter.")
            .withDefault(5);
    public static final Option<Integer> WIDTH = Option.integer(
                    "width", 1, MOST_COLUMNS, "Columns that each row of a chain observes.")
            .withDefault(20);
    public static final Option<String> PATTERN = Option.text("pattern", "A file whose gaps the pattern filter copies.");

    /** How to read the table: a configuration's data section. */
    public static final String DATA = "data";

    /** How to read the pattern. */
    public static final String PATTERN_DATA = "pattern-data";

    public static final List<Option<?>> ALL = List.of(
            ROWS,
            COLUMNS,
            SUPPORT,
            NOISE,
            COVARIANCE,
            CORRELATION,
            BLOCK_SIZE,
            FACTORS,
            DISTRIBUTION,
            DEGREES,
            TABLE,
            COMPLETE_COLUMNS,
            ONE_ROW_PER,
            FOLDS,
            FILTER,
            MISSING,
            ROW_GROUPS,
            WIDTH,
            PATTERN);

    /** The keys that decide the gaps and nothing else. */
    static final List<Option<?>> OF_FILTER = List.of(FILTER, MISSING, ROW_GROUPS, WIDTH, PATTERN);

    private Keys() {}

    /** Returns the names of the keys that have no effect beside {@code given}, each with when it would have one. */
    static Map<String, String> idle(Options given, boolean observedResponse) {
        Map<String, String> idle = new HashMap<>();
        if (given.find(TABLE).isPresent()) {
            mark(idle, SYNTHETIC, COLUMNS, COVARIANCE, CORRELATION, BLOCK_SIZE, FACTORS, DISTRIBUTION, DEGREES);
        } else {
            mark(idle, "with a table", COMPLETE_COLUMNS);
            idle.put(DATA, "with a table");
        }
        if (observedResponse) {
            mark(idle, PLANTED, ROWS, SUPPORT, NOISE);
        } else {
            mark(idle, OBSERVED, ONE_ROW_PER, FOLDS);
        }
        need(idle, given, BLOCK_SIZE, COVARIANCE, Covariance.BLOCK);
        need(idle, given, FACTORS, COVARIANCE, Covariance.FACTOR);
        need(idle, given, DEGREES, DISTRIBUTION, Distribution.HEAVY_TAILED);
        need(idle, given, MISSING, FILTER, Filter.RANDOM, Filter.DROP_OUT, Filter.DETECTION_LIMIT);
        need(idle, given, ROW_GROUPS, FILTER, Filter.BLOCKS);
        need(idle, given, WIDTH, FILTER, Filter.CHAIN);
        need(idle, given, PATTERN, FILTER, Filter.PATTERN);
        Optional.ofNullable(idle.get(PATTERN.name())).ifPresent(when -> idle.put(PATTERN_DATA, when));
        return idle;
    }

    /** Returns the constant that a checked choice names. */
    static <E extends Enum<E>> E chosen(Class<E> type, Options settings, Option<String> key) {
        return Enum.valueOf(type, settings.get(key).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static void mark(Map<String, String> idle, String when, Option<?>... keys) {
        Stream.of(keys).forEach(key -> idle.put(key.name(), when));
    }

    private static void need(
            Map<String, String> idle, Options given, Option<?> key, Option<String> choice, Enum<?>... values) {
        if (!words(values).contains(given.get(choice))) {
            idle.putIfAbsent(key.name(), "when " + choice.name() + " is " + String.join(" or ", words(values)));
        }
    }

    private static List<String> words(Enum<?>[] constants) {
        return Stream.of(constants).map(Keys::word).toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
