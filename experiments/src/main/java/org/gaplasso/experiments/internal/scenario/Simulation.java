package org.gaplasso.experiments.internal.scenario;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Options;

/**
 * One table whose response is drawn from a family at the planted predictor b + Xw. It comes in blocks of rows that have
 * their own random streams, so any number of threads can make a table of any length in little memory. Thread-safe.
 */
public final class Simulation {
    private static final int CELLS_IN_A_BLOCK = 1 << 15;
    private static final int HELD_OUT_ROWS = 500;

    private final Options settings;
    private final Seeds seeds;
    private final Population population;
    private final Signal signal;
    private final Responses responses;
    private final Filter.Censor censor;
    private final Damage damage;
    private final Family.Outcome outcome;
    private final int columns;
    private final int rowsInABlock;
    private final Part training;

    /** A column beside the features and the response. */
    public enum Extra {
        EVENT,
        EXPOSURE,
        SUBJECT
    }

    /** A stretch of the population's rows that the filter treats as one table. Held-out responses come to no harm. */
    private record Part(String name, int first, int rows, boolean heldOut) {}

    public Simulation(Scenario scenario, long seed, int trial) {
        settings = scenario.settings();
        outcome = scenario.outcome();
        seeds = scenario.seeds(seed, trial);
        training = new Part("training", 0, settings.get(Keys.ROWS), false);
        population = population(scenario, seeds);
        columns = population.features().size();
        rowsInABlock = Math.max(1, CELLS_IN_A_BLOCK / columns);
        Pilot pilot = new Pilot(population, seeds);
        signal = Signal.plant(settings, population, pilot, seeds);
        responses = new Responses(scenario, signal, pilot);
        Supplier<double[]> sample = () -> pilot.map("responses", this::responseAt);
        censor = Filter.censor(scenario, population, pilot, sample);
        damage = new Damage(settings, population, sample);
    }

    public List<String> names() {
        return population.features().stream().map(Feature::name).toList();
    }

    /** Returns y, or the like if a feature has that name. */
    public String target() {
        return unusedName("y");
    }

    /** Returns the columns that this table has beside the features and the response, with their names. */
    public Map<Extra, String> extras() {
        Map<Extra, String> extras = new EnumMap<>(Extra.class);
        if (outcome == Family.Outcome.TIME) {
            extras.put(Extra.EVENT, unusedName("event"));
        }
        settings.find(Keys.EXPOSURE_SPREAD).ifPresent(spread -> extras.put(Extra.EXPOSURE, unusedName("exposure")));
        settings.find(Keys.ROWS_PER_SUBJECT).ifPresent(rows -> extras.put(Extra.SUBJECT, unusedName("subject")));
        return extras;
    }

    public double extra(Extra column, SimulatedRow row) {
        return switch (column) {
            case EVENT -> row.event;
            case EXPOSURE -> row.exposure;
            case SUBJECT -> Math.floorDiv(row.index, rowsPerSubject()) + 1;
        };
    }

    /** Returns whether a fit is told that the subjects are groups. */
    public boolean tellsGroups() {
        return settings.find(Keys.SUBJECTS_AS).equals(Optional.of(Keys.GROUP));
    }

    /** Returns the true features and their coefficients, in column order. */
    public Map<String, Double> truth() {
        Map<String, Double> truth = new LinkedHashMap<>();
        IntStream.of(signal.support())
                .sorted()
                .forEach(j -> truth.put(population.features().get(j).name(), signal.coefficients()[j]));
        return truth;
    }

    public double intercept() {
        return responses.intercept();
    }

    public int blocks() {
        return blocks(training);
    }

    /** Makes the rows of one block, in order. */
    public void generate(int block, Consumer<SimulatedRow> receiver) {
        generate(training, block, receiver);
    }

    Trial trial() {
        DrawnTable drawn = draw(training);
        // The held-out rows start with a new subject.
        int first = -Math.floorDiv(-training.rows(), rowsPerSubject()) * rowsPerSubject();
        Part heldOut = new Part("held-out", first, Math.min(HELD_OUT_ROWS, population.size() - first), true);
        return new Trial(
                drawn.dataset(),
                drawn.complete(),
                heldOut.rows() < 2
                        ? Optional.empty()
                        : Optional.of(draw(heldOut).dataset()),
                Optional.of(truth()),
                outcome,
                seeds.seed("pipeline"));
    }

    private static Population population(Scenario scenario, Seeds seeds) {
        Options settings = scenario.settings();
        if (scenario.table().isEmpty()) {
            Population rows = SyntheticPopulation.of(settings, seeds);
            return settings.find(Keys.ROWS_PER_SUBJECT).isPresent() ? Subjects.of(rows, settings, seeds) : rows;
        }
        Dataset table = scenario.table().get().data();
        boolean whole = settings.get(Keys.ROWS) == table.rows();
        return new TablePopulation(
                table.features(),
                whole ? table.values() : table.values().selectRows(seeds.shuffled(table.rows(), "rows")));
    }

    private String unusedName(String wanted) {
        List<String> names = names();
        return Stream.iterate(wanted, name -> name + "_")
                .filter(name -> names.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    private int rowsPerSubject() {
        return settings.find(Keys.ROWS_PER_SUBJECT).orElse(1);
    }

    private double responseAt(double[] cells, RandomGenerator random) {
        SimulatedRow row = new SimulatedRow(columns);
        System.arraycopy(cells, 0, row.complete, 0, columns);
        responses.respond(row, settings.find(Keys.SUBJECT_NOISE).orElse(0.0) * random.nextGaussian(), random);
        return row.response;
    }

    private int blocks(Part part) {
        return (part.rows() - 1) / rowsInABlock + 1;
    }

    private void generate(Part part, int block, Consumer<SimulatedRow> receiver) {
        RandomGenerator values = seeds.stream(part.name() + " values " + block);
        RandomGenerator gaps = seeds.stream(part.name() + " gaps " + block);
        RandomGenerator slips = seeds.stream(part.name() + " slips " + block);
        SimulatedRow row = new SimulatedRow(columns);
        for (int i = block * rowsInABlock; i < Math.min((block + 1) * rowsInABlock, part.rows()); i++) {
            row.index = i;
            population.draw(part.first() + i, values, row.complete);
            responses.respond(row, population.shift(part.first() + i), values);
            System.arraycopy(row.complete, 0, row.cells, 0, columns);
            censor.apply(i, part.rows(), row.cells, row.response, gaps);
            damage.toFeatures(row, slips);
            if (!part.heldOut()) {
                damage.toResponse(row, slips);
            }
            receiver.accept(row);
        }
    }

    private DrawnTable draw(Part part) {
        DrawnTable table = new DrawnTable(this, population.features(), part.rows(), damage.tellsLimits());
        IntStream.range(0, blocks(part)).forEach(block -> generate(part, block, table::add));
        return table;
    }
}
