package org.gaplasso.experiments.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaplasso.internal.config.Located;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** Finds the values of a scenario that are each acceptable but do not go together. */
final class Conflicts {
    private final Scenario scenario;
    private final Options settings;
    private final Function<Option<?>, Located> places;
    private final List<String> problems = new ArrayList<>();

    private Conflicts(Scenario scenario, Function<Option<?>, Located> places) {
        this.scenario = scenario;
        this.settings = scenario.settings();
        this.places = places;
    }

    /** Returns the problems, each at the place where its key was set. */
    static List<String> in(Scenario scenario, Function<Option<?>, Located> places) {
        Conflicts conflicts = new Conflicts(scenario, places);
        conflicts.checkSizes();
        conflicts.checkChoices();
        conflicts.checkResponse();
        return conflicts.problems;
    }

    private void checkSizes() {
        int columns = columns();
        atMost(Keys.WIDTH, columns, "the number of columns");
        atMost(Keys.ROW_GROUPS, columns, "the number of columns");
        scenario.table()
                .ifPresentOrElse(
                        table -> {
                            atMost(Keys.ROWS, table.values().rows(), "the number of rows in the table");
                            atMost(
                                    Keys.SUPPORT,
                                    UserTables.completeColumns(table.values()).length,
                                    "the number of the table's columns without gaps");
                            atMost(
                                    Keys.FOLDS,
                                    Math.min(
                                            Folds.unitCount(table.data()),
                                            table.values().rows() / 2),
                                    "the most that leaves each fold two rows and a group of its own");
                        },
                        () -> atMost(Keys.SUPPORT, columns, "the number of columns"));
        scenario.pattern()
                .map(pattern -> pattern.values().columns())
                .filter(width -> width != columns)
                .ifPresent(width -> report(
                        Keys.PATTERN,
                        "the pattern has " + width + " columns, but the scenario has " + columns
                                + ". Give both the same number."));
    }

    private void checkChoices() {
        Filter filter = Keys.chosen(Filter.class, settings, Keys.FILTER);
        if (filter == Filter.PATTERN && scenario.pattern().isEmpty()) {
            report(
                    Keys.FILTER,
                    "the pattern filter needs a table to copy its gaps from. Name one with the key pattern.");
        }
        if (filter == Filter.DETECTION_LIMIT
                && scenario.table().isEmpty()
                && !Keys.chosen(Distribution.class, settings, Keys.DISTRIBUTION).isContinuous()) {
            report(
                    Keys.FILTER,
                    "binary features have no lowest share to remove. Choose another filter or distribution.");
        }
    }

    private void checkResponse() {
        boolean pureNoise = settings.find(Keys.SUPPORT).equals(Optional.of(0));
        if (pureNoise && settings.find(Keys.NOISE).equals(Optional.of(0.0))) {
            report(Keys.NOISE, "with support 0 and noise 0 the response is constant. Raise one of them.");
        }
        if (pureNoise && settings.find(Keys.R_SQUARED).isPresent()) {
            report(Keys.R_SQUARED, "with support 0 no feature explains anything. Set noise in place of r-squared.");
        }
        if (!Double.isFinite(Responses.baseline(scenario))) {
            report(
                    Keys.BASELINE,
                    "no row of the family " + scenario.family().name()
                            + " can have that expected response. Set another baseline.");
        }
        if (Subjects.supportWithin(settings)) {
            atMost(Keys.SUPPORT, Subjects.varyingColumns(settings), "the number of columns that vary within subjects");
        }
    }

    private int columns() {
        return scenario.table().map(table -> table.values().columns()).orElseGet(() -> settings.get(Keys.COLUMNS));
    }

    private void atMost(Option<Integer> key, int limit, String what) {
        settings.find(key)
                .filter(value -> value > limit)
                .ifPresent(value -> report(
                        key,
                        key.name() + " is " + value + ", but " + what + " is " + limit + ". Set a lower " + key.name()
                                + "."));
    }

    private void report(Option<?> key, String problem) {
        problems.add(places.apply(key).problem(problem));
    }
}
