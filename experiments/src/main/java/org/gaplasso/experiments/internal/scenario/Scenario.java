package org.gaplasso.experiments.internal.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/**
 * One checked recipe for tables.
 *
 * @param settings the keys that have an effect, with their defaults
 * @param family that of the response, whether the settings name it or not
 */
public record Scenario(Options settings, Named<Family> family, Optional<Source> table, Optional<Source> pattern) {
    /** A user's table as the scenario uses it, with a hash of its content. */
    public record Source(Dataset data, String hash) {
        Matrix values() {
            return data.values();
        }

        /** Returns what the way of reading the table says about its response. */
        Family.Outcome outcome() {
            if (data.events().isPresent()) {
                return Family.Outcome.TIME;
            }
            if (data.exposure().isPresent()) {
                return Family.Outcome.COUNT;
            }
            return data.eventValue().isPresent() ? Family.Outcome.EVENT : Family.Outcome.NUMBER;
        }
    }

    /** Returns whether the response is planted, and so the truth known. If not, a trial is a fold of a real table. */
    public boolean planted() {
        return settings.find(Keys.FOLDS).isEmpty();
    }

    public Family.Outcome outcome() {
        return family.plugin().outcome();
    }

    /** Returns the ratio of held-out to training rows if trials share their rows, and 0 if they are independent. */
    public double overlap() {
        return settings.find(Keys.FOLDS).map(folds -> 1.0 / (folds - 1)).orElse(0.0);
    }

    /** Makes the tables of the trial with this {@code number}, counted from 1. */
    public Trial trial(long seed, int number) {
        return planted() ? new Simulation(this, seed, number).trial() : Folds.trial(this, seed, number);
    }

    /** Returns text that is equal for two scenarios just if they make the same tables, wherever their files lie. */
    public String identity() {
        return describe(List.of()) + pattern.map(Source::hash).orElse("");
    }

    /** Returns the value of a key as people write it; empty if the key has no effect here. */
    public String value(String key) {
        Object value = settings.asMap().getOrDefault(key, "");
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    /** The view is left out, so that scenarios which differ only in their gaps and slips share the table beneath. */
    Seeds seeds(long seed, int repetition) {
        return new Seeds(describe(Keys.OF_VIEW) + " " + seed + " " + repetition);
    }

    private String describe(List<Option<?>> omitted) {
        Map<String, String> values = new TreeMap<>();
        settings.asMap().keySet().forEach(key -> values.put(key, value(key)));
        Stream.concat(omitted.stream(), Stream.of(Keys.TABLE, Keys.PATTERN)).forEach(key -> values.remove(key.name()));
        return values + table.map(Source::hash).orElse("");
    }
}
