package org.gaplasso.experiments.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.Configuration;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.spi.Options;

/** Reads users' tables and prepares them for scenarios, each only once however large the grid. */
final class UserTables {
    private final TableSource files;
    private final Map<List<Object>, Scenario.Source> prepared = new HashMap<>();

    UserTables(TableSource files) {
        this.files = files;
    }

    /** Returns the rows that have a response if it is {@code observed}, and otherwise the standardised features. */
    Scenario.Source table(Options settings, Configuration reading, boolean observed) {
        String name = settings.get(Keys.TABLE);
        Optional<String> subject = settings.find(Keys.ONE_ROW_PER).filter(column -> observed);
        boolean complete = settings.get(Keys.COMPLETE_COLUMNS);
        Optional<Integer> rowsEach = settings.find(Keys.ROWS_PER_SUBJECT).filter(rows -> observed);
        return prepared.computeIfAbsent(List.of(name, reading.asMap(), subject, complete, rowsEach), unread -> {
            Path file = files.locate(name);
            Dataset table = observed ? withResponse(file, reading, subject, rowsEach) : files.read(file, reading);
            Dataset kept = complete ? table.selectFeatures(completeColumns(table.values())) : table;
            return hashed(observed ? kept : standardised(kept));
        });
    }

    /** Returns one feature for each column of the file, since the indicators of a category share their gaps. */
    Scenario.Source pattern(String name, Configuration reading) {
        return prepared.computeIfAbsent(List.of(name, reading.asMap()), unread -> {
            Dataset table = files.read(files.locate(name), reading);
            Set<String> seen = new HashSet<>();
            return hashed(
                    table.selectFeatures(IntStream.range(0, table.features().size())
                            .filter(j -> seen.add(table.features().get(j).column()))
                            .toArray()));
        });
    }

    static DoubleStream observed(Matrix values, int column) {
        return DoubleStream.of(values.column(column)).filter(cell -> !Double.isNaN(cell));
    }

    static int[] completeColumns(Matrix values) {
        return IntStream.range(0, values.columns())
                .filter(j -> observed(values, j).count() == values.rows())
                .toArray();
    }

    private Dataset withResponse(
            Path file, Configuration reading, Optional<String> subject, Optional<Integer> rowsEach) {
        Options given = DataSettings.of(reading);
        Configuration bySubject =
                subject.map(column -> reading.with("data.group", column)).orElse(reading);
        Dataset read = files.read(
                file, subject.map(column -> without(column, reading, given)).orElse(reading));
        Dataset table = rowsEach.map(rows -> read.withGroups(
                        IntStream.range(0, read.rows()).map(row -> row / rows).toArray()))
                .orElse(read);
        int[] subjects = subject.flatMap(column -> files.read(file, bySubject).groups())
                .orElseGet(() -> MathArrays.natural(table.rows()));
        List<double[]> needed = Stream.of(Optional.of(table.response()), table.events(), table.exposure())
                .flatMap(Optional::stream)
                .toList();
        Optional<double[]> weights = table.weights();
        Set<Integer> seen = new HashSet<>();
        return table.selectRows(IntStream.range(0, table.rows())
                .filter(row -> needed.stream().noneMatch(column -> Double.isNaN(column[row]))
                        && weights.map(all -> all[row] > 0).orElse(true))
                .filter(row -> seen.add(subjects[row]))
                .toArray());
    }

    /** A column that names the subject is no feature. */
    private static Configuration without(String column, Configuration reading, Options given) {
        if (given.find(DataSettings.GROUP).isEmpty()) {
            return reading.with("data.group", column);
        }
        List<String> dropped = new ArrayList<>(given.find(DataSettings.DROP).orElse(List.of()));
        dropped.add(column);
        return reading.with("data.drop", dropped);
    }

    /** Gives each column mean 0 and variance 1, as plain numbers, and leaves out those that do not vary. */
    private static Dataset standardised(Dataset table) {
        List<Feature> features = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < table.features().size(); j++) {
            double[] known = observed(table.values(), j).toArray();
            if (StatUtils.max(known) > StatUtils.min(known)) {
                double mean = StatUtils.mean(known);
                double spread = Math.sqrt(StatUtils.populationVariance(known));
                features.add(Feature.numeric(table.features().get(j).name()));
                columns.add(DoubleStream.of(table.values().column(j))
                        .map(cell -> (cell - mean) / spread)
                        .toArray());
            }
        }
        return Dataset.of(
                features,
                Matrix.wrapColumns(table.rows(), columns.toArray(double[][]::new)),
                "",
                new double[table.rows()]);
    }

    private static Scenario.Source hashed(Dataset table) {
        Digest digest = new Digest().add(table.response());
        for (int j = 0; j < table.features().size(); j++) {
            digest.add(table.features().get(j).name()).add(table.values().column(j));
        }
        table.weights().ifPresent(digest::add);
        table.events().ifPresent(digest::add);
        table.exposure().ifPresent(digest::add);
        table.groups().ifPresent(labels -> digest.add(Arrays.toString(labels)));
        return new Scenario.Source(table, digest.text());
    }
}
