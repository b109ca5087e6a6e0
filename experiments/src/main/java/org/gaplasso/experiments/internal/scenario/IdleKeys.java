package org.gaplasso.experiments.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Finds the keys that have no effect in a scenario. They are left out of it, and so out of its seeds. */
final class IdleKeys {
    private final Options given;
    private final Map<String, String> idle = new HashMap<>();

    private IdleKeys(Options given) {
        this.given = given;
    }

    /** Returns the names of the keys that have no effect beside {@code given}, each with when it would have one. */
    static Map<String, String> beside(Options given, boolean observedResponse, Family.Outcome outcome) {
        IdleKeys keys = new IdleKeys(given);
        keys.ofSource(observedResponse);
        keys.ofResponse(outcome);
        keys.ofDamage();
        return keys.idle;
    }

    private void ofSource(boolean observedResponse) {
        boolean table = has(Keys.TABLE);
        unless(!table, "without a table", Keys.COLUMNS, Keys.COVARIANCE, Keys.CORRELATION, Keys.BLOCK_SIZE);
        unless(!table, "without a table", Keys.FACTORS, Keys.DISTRIBUTION, Keys.DEGREES, Keys.SHIFT);
        unless(table, "with a table", Keys.COMPLETE_COLUMNS);
        if (!table) {
            idle.put(Keys.DATA, "with a table");
        }
        Keys.OF_PLANTING.forEach(
                key -> unless(!observedResponse, "with a planted signal, that is, without data.target", key));
        unless(observedResponse, "with a table and data.target", Keys.ONE_ROW_PER, Keys.FOLDS);
        unless(!table || observedResponse, "without a table, or with data.target", Keys.ROWS_PER_SUBJECT);
        unless(
                !table && has(Keys.ROWS_PER_SUBJECT),
                "with rows-per-subject and without a table",
                Keys.SUBJECT_COLUMNS,
                Keys.SUBJECT_NOISE,
                Keys.SUPPORT_IN,
                Keys.SUBJECTS_AS);
        need(Keys.BLOCK_SIZE, Keys.COVARIANCE, Covariance.BLOCK);
        need(Keys.FACTORS, Keys.COVARIANCE, Covariance.FACTOR);
        need(Keys.DEGREES, Keys.DISTRIBUTION, Distribution.HEAVY_TAILED);
    }

    private void ofResponse(Family.Outcome outcome) {
        boolean number = outcome == Family.Outcome.NUMBER;
        unless(number, "for a numeric response", Keys.NOISE, Keys.R_SQUARED);
        unless(number, "for a numeric response", Keys.RESPONSE_SLIPS, Keys.RESPONSE_NON_DETECTS);
        unless(!has(Keys.R_SQUARED), "without r-squared", Keys.NOISE);
        unless(outcome == Family.Outcome.COUNT, "for a count", Keys.DISPERSION, Keys.EXPOSURE_SPREAD);
        unless(outcome == Family.Outcome.TIME, "for a time to an event", Keys.CENSORED);
        unless(outcome != Family.Outcome.TIME, "for a response that is no time", Keys.BASELINE);
    }

    private void ofDamage() {
        need(
                Keys.MISSING,
                Keys.FILTER,
                Filter.RANDOM,
                Filter.DROP_OUT,
                Filter.DETECTION_LIMIT,
                Filter.BY_RESPONSE,
                Filter.BY_COLUMNS);
        need(Keys.DEPENDENCE, Keys.FILTER, Filter.BY_RESPONSE, Filter.BY_COLUMNS);
        need(Keys.ROW_GROUPS, Keys.FILTER, Filter.BLOCKS);
        need(Keys.WIDTH, Keys.FILTER, Filter.CHAIN);
        need(Keys.PATTERN, Keys.FILTER, Filter.PATTERN);
        Optional.ofNullable(idle.get(Keys.PATTERN.name())).ifPresent(when -> idle.put(Keys.PATTERN_DATA, when));
        unless(has(Keys.SLIPS) || has(Keys.RESPONSE_SLIPS), "with slips or response-slips", Keys.SLIP_SIZE);
        unless(
                has(Keys.NON_DETECTS) || has(Keys.RESPONSE_NON_DETECTS),
                "with non-detects or response-non-detects",
                Keys.NON_DETECTS_AS);
    }

    private boolean has(Option<?> key) {
        return given.find(key).isPresent() && !idle.containsKey(key.name());
    }

    private void unless(boolean effective, String when, Option<?>... keys) {
        if (!effective) {
            Stream.of(keys).forEach(key -> idle.putIfAbsent(key.name(), when));
        }
    }

    private void need(Option<?> key, Option<String> choice, Enum<?>... values) {
        List<String> words = Keys.words(values);
        unless(words.contains(given.get(choice)), "when " + choice.name() + " is " + String.join(" or ", words), key);
    }
}
