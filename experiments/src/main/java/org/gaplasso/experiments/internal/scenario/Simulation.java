package org.gaplasso.experiments.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Options;

/**
 * One table with the planted response y = Xw + ε. It comes in blocks of rows that have their own random streams, so
 * any number of threads can make a table of any length in little memory. Thread-safe.
 */
public final class Simulation {
    private static final int CELLS_IN_A_BLOCK = 1 << 15;
    private static final int HELD_OUT_ROWS = 500;
    private static final double SMALLEST_EFFECT = 0.25;

    private final Seeds seeds;
    private final Population population;
    private final Filter.Censor censor;
    private final double[] coefficients;
    private final int[] support;
    private final double noise;
    private final int rowsInABlock;
    private final Part training;

    /** Receives one row. The arrays are reused for the next. */
    public interface RowReceiver {
        void accept(int index, double[] uncensored, double[] cells, double response);
    }

    /** A stretch of the population's rows that the filter treats as one table. */
    private record Part(String name, int first, int rows) {}

    private record Drawn(Dataset data, Matrix uncensored) {}

    public Simulation(Scenario scenario, long seed, int trial) {
        Options settings = scenario.settings();
        seeds = scenario.seeds(seed, trial);
        training = new Part("training", 0, settings.get(Keys.ROWS));
        population = population(scenario, seeds);
        censor = Filter.censor(scenario, population);
        noise = settings.get(Keys.NOISE);
        coefficients = new double[population.features().size()];
        rowsInABlock = Math.max(1, CELLS_IN_A_BLOCK / coefficients.length);
        int[] candidates = population.completeColumns();
        support = IntStream.of(seeds.shuffled(candidates.length, "support"))
                .limit(settings.get(Keys.SUPPORT))
                .map(position -> candidates[position])
                .toArray();
        RandomGenerator random = seeds.stream("coefficients");
        for (int j : support) {
            coefficients[j] =
                    (random.nextBoolean() ? 1 : -1) * (SMALLEST_EFFECT + (1 - SMALLEST_EFFECT) * random.nextDouble());
        }
    }

    public List<String> names() {
        return population.features().stream().map(Feature::name).toList();
    }

    /** Returns y, or the like if a feature has that name. */
    public String target() {
        List<String> names = names();
        return Stream.iterate("y", name -> name + "_")
                .filter(name -> names.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the true features and their coefficients, in column order. */
    public Map<String, Double> truth() {
        Map<String, Double> truth = new LinkedHashMap<>();
        IntStream.of(support)
                .sorted()
                .forEach(j -> truth.put(population.features().get(j).name(), coefficients[j]));
        return truth;
    }

    public int blocks() {
        return blocks(training);
    }

    /** Makes the rows of one block, in order. */
    public void generate(int block, RowReceiver receiver) {
        generate(training, block, receiver);
    }

    Trial trial() {
        Drawn drawn = draw(training);
        Part heldOut =
                new Part("held-out", training.rows(), Math.min(HELD_OUT_ROWS, population.size() - training.rows()));
        return new Trial(
                drawn.data(),
                drawn.uncensored(),
                heldOut.rows() < 2
                        ? Optional.empty()
                        : Optional.of(draw(heldOut).data()),
                Optional.of(truth()),
                seeds.seed("pipeline"));
    }

    private static Population population(Scenario scenario, Seeds seeds) {
        if (scenario.table().isEmpty()) {
            return SyntheticPopulation.of(scenario.settings(), seeds);
        }
        Dataset table = scenario.table().get().data();
        boolean whole = scenario.settings().get(Keys.ROWS) == table.rows();
        return new TablePopulation(
                table.features(),
                whole ? table.values() : table.values().selectRows(seeds.shuffled(table.rows(), "rows")));
    }

    private int blocks(Part part) {
        return (part.rows() - 1) / rowsInABlock + 1;
    }

    private void generate(Part part, int block, RowReceiver receiver) {
        RandomGenerator values = seeds.stream(part.name() + " values " + block);
        RandomGenerator gaps = seeds.stream(part.name() + " gaps " + block);
        double[] uncensored = new double[coefficients.length];
        double[] cells = new double[coefficients.length];
        for (int i = block * rowsInABlock; i < Math.min((block + 1) * rowsInABlock, part.rows()); i++) {
            population.draw(part.first() + i, values, uncensored);
            double response = noise * values.nextGaussian();
            for (int j : support) {
                response += coefficients[j] * uncensored[j];
            }
            System.arraycopy(uncensored, 0, cells, 0, cells.length);
            censor.apply(i, part.rows(), cells, gaps);
            receiver.accept(i, uncensored, cells, response);
        }
    }

    private Drawn draw(Part part) {
        double[][] before = new double[coefficients.length][part.rows()];
        double[][] after = new double[coefficients.length][part.rows()];
        double[] responses = new double[part.rows()];
        for (int block = 0; block < blocks(part); block++) {
            generate(part, block, (index, uncensored, cells, response) -> {
                for (int j = 0; j < cells.length; j++) {
                    before[j][index] = uncensored[j];
                    after[j][index] = cells[j];
                }
                responses[index] = response;
            });
        }
        return new Drawn(
                Dataset.of(population.features(), Matrix.wrapColumns(part.rows(), after), target(), responses),
                Matrix.wrapColumns(part.rows(), before));
    }
}
