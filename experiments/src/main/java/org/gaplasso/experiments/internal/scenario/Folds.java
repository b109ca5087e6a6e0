package org.gaplasso.experiments.internal.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;

/** Cross-validation of a table with its own response. Each trial holds out one fold; after the last, rows are dealt anew. */
final class Folds {
    private Folds() {}

    static Trial trial(Scenario scenario, long seed, int number) {
        int folds = scenario.settings().get(Keys.FOLDS);
        int fold = (number - 1) % folds;
        Seeds seeds = scenario.seeds(seed, (number - 1) / folds);
        Dataset table = scenario.table().orElseThrow().data();
        Dataset censored = censored(scenario, table, seeds);
        int[] units = units(table);
        int[] place = seeds.shuffled(count(units), "folds");
        IntPredicate heldOut = row -> place[units[row]] % folds == fold;
        int[] training =
                IntStream.range(0, table.rows()).filter(heldOut.negate()).toArray();
        return new Trial(
                censored.selectRows(training),
                table.values().selectRows(training),
                Optional.of(censored.selectRows(
                        IntStream.range(0, table.rows()).filter(heldOut).toArray())),
                Optional.empty(),
                scenario.outcome(),
                seeds.seed("pipeline " + fold));
    }

    /** Returns the number of groups, or of rows if there are no groups. */
    static int unitCount(Dataset table) {
        return count(units(table));
    }

    /** Numbers the groups from 0; without groups each row is its own. */
    private static int[] units(Dataset table) {
        Map<Integer, Integer> numbers = new HashMap<>();
        return IntStream.of(table.groups().orElseGet(() -> MathArrays.natural(table.rows())))
                .map(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
                .toArray();
    }

    private static int count(int[] units) {
        return IntStream.of(units).max().orElse(-1) + 1;
    }

    private static Dataset censored(Scenario scenario, Dataset table, Seeds seeds) {
        if (scenario.settings().find(Keys.MISSING).equals(Optional.of(0.0))) {
            return table;
        }
        Population population = new TablePopulation(table.features(), table.values());
        Filter.Censor censor = Filter.censor(scenario, population, new Pilot(population, seeds), table::response);
        RandomGenerator random = seeds.stream("gaps");
        double[] response = table.response();
        AtomicInteger next = new AtomicInteger();
        Matrix values = table.values().mapRows(cells -> {
            int index = next.getAndIncrement();
            censor.apply(index, table.rows(), cells, response[index], random);
        });
        Dataset copy = Dataset.of(table.features(), values, table.target(), response);
        copy = table.weights().map(copy::withWeights).orElse(copy);
        copy = table.groups().map(copy::withGroups).orElse(copy);
        copy = table.events().map(copy::withEvents).orElse(copy);
        copy = table.eventValue().map(copy::withEventValue).orElse(copy);
        return table.exposure().map(copy::withExposure).orElse(copy);
    }
}
