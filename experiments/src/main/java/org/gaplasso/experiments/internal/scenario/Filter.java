package org.gaplasso.experiments.internal.scenario;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Options;

/** Censorship filters: ways to choose the cells that go missing. */
enum Filter {
    /** Each cell, independently. */
    RANDOM,
    /** Of g groups of rows, the k-th lacks the k-th g-th of the columns, and the last lacks nothing. */
    BLOCKS,
    /** All but a window of columns, which slides from the first columns in the first row to the last in the last. */
    CHAIN,
    /** Every cell from some column on. */
    DROP_OUT,
    /** The lowest values of each column. */
    DETECTION_LIMIT,
    /** The gaps of a user's table, stretched or shrunk to the number of rows. */
    PATTERN,
    /** Each cell, with a chance that rises with its row's response. */
    BY_RESPONSE,
    /** Every fifth column stays whole, and its value sets the chance of a gap in the next four. */
    BY_COLUMNS;

    private static final int COLUMNS_FOR_A_DRIVER = 5;

    /** Puts NaN in the cells that are missing from row {@code index} of {@code rows}. */
    interface Censor {
        void apply(int index, int rows, double[] cells, double response, RandomGenerator random);
    }

    static Censor censor(Scenario scenario, Population population, Pilot pilot, Supplier<double[]> responses) {
        Options settings = scenario.settings();
        return switch (Keys.chosen(Filter.class, settings, Keys.FILTER)) {
            case RANDOM -> random(settings.get(Keys.MISSING));
            case BLOCKS -> blocks(settings.get(Keys.ROW_GROUPS));
            case CHAIN -> chain(settings.get(Keys.WIDTH));
            case DROP_OUT -> dropOut(settings.get(Keys.MISSING));
            case DETECTION_LIMIT -> below(population.quantiles(settings.get(Keys.MISSING)));
            case PATTERN -> like(scenario.pattern().orElseThrow().values());
            case BY_RESPONSE -> byResponse(propensity(settings, responses.get()));
            case BY_COLUMNS ->
                byColumns(IntStream.iterate(0, j -> j < population.features().size(), j -> j + COLUMNS_FOR_A_DRIVER)
                        .mapToObj(j -> propensity(settings, pilot.map("driver", (cells, random) -> cells[j])))
                        .toList());
        };
    }

    private static Propensity propensity(Options settings, double[] driver) {
        return new Propensity(driver, settings.get(Keys.MISSING), settings.get(Keys.DEPENDENCE));
    }

    private static Censor byResponse(Propensity propensity) {
        return (index, rows, cells, response, random) -> {
            double chance = propensity.of(response);
            removeIf(cells, j -> random.nextDouble() < chance);
        };
    }

    private static Censor byColumns(List<Propensity> drivers) {
        return (index, rows, cells, response, random) -> removeIf(cells, j -> {
            int driver = j - j % COLUMNS_FOR_A_DRIVER;
            return j != driver
                    && random.nextDouble()
                            < drivers.get(j / COLUMNS_FOR_A_DRIVER).of(cells[driver]);
        });
    }

    private static Censor random(double share) {
        return (index, rows, cells, response, random) -> removeIf(cells, j -> random.nextDouble() < share);
    }

    private static Censor blocks(int groups) {
        return (index, rows, cells, response, random) -> {
            int group = part(index, rows, groups);
            removeIf(cells, j -> group < groups - 1 && part(j, cells.length, groups) == group);
        };
    }

    private static Censor chain(int width) {
        return (index, rows, cells, response, random) -> {
            int first = part(index, rows, cells.length - width + 1);
            removeIf(cells, j -> j < first || j >= first + width);
        };
    }

    /** A row keeps the share u^(m / (1 − m)) of its cells, for uniform u. That has the mean 1 − m. */
    private static Censor dropOut(double share) {
        return (index, rows, cells, response, random) -> {
            double kept = cells.length * StrictMath.pow(random.nextDouble(), share / (1 - share));
            int roundedAtRandom = (int) (kept + random.nextDouble());
            removeIf(cells, j -> j >= roundedAtRandom);
        };
    }

    private static Censor below(double[] limits) {
        return (index, rows, cells, response, random) -> removeIf(cells, j -> cells[j] < limits[j]);
    }

    private static Censor like(Matrix pattern) {
        return (index, rows, cells, response, random) -> {
            int source = part(index, rows, pattern.rows());
            removeIf(cells, j -> Double.isNaN(pattern.get(source, j)));
        };
    }

    /** Returns in which of {@code parts} equal stretches of {@code total} items the one at {@code index} lies. */
    private static int part(int index, int total, int parts) {
        return (int) ((long) index * parts / total);
    }

    private static void removeIf(double[] cells, IntPredicate missing) {
        for (int j = 0; j < cells.length; j++) {
            if (missing.test(j)) {
                cells[j] = Double.NaN;
            }
        }
    }
}
