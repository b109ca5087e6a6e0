package org.gaplasso.testkit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.PluginContext;

/** Seeded tables of correlated columns, whose response rests on the first and the last. */
final class Synthetic {
    static final int ROWS = 90;
    static final int COLUMNS = 6;

    private static final double MISSING = 0.15;
    private static final double NOISE = 0.5;

    private Synthetic() {}

    static Matrix complete(int rows, int columns, long seed) {
        Random random = Seed.random(seed);
        return Matrix.wrapColumns(rows, new double[columns][rows]).mapRows(row -> {
            double shared = random.nextGaussian();
            Arrays.setAll(row, j -> 0.7 * (shared + random.nextGaussian()));
        });
    }

    static Matrix withGaps(Matrix table) {
        Random random = Seed.random(table.rows());
        return table.mapRows(row -> Arrays.setAll(row, j -> random.nextDouble() < MISSING ? Double.NaN : row[j]));
    }

    static Matrix ordinaryTable(long seed) {
        return withGaps(complete(ROWS, COLUMNS, seed));
    }

    static double[] response(Matrix complete) {
        Random random = Seed.random(-1);
        return Arrays.stream(complete.toRows())
                .mapToDouble(row -> 3 * row[0] - 2 * row[row.length - 1] + NOISE * random.nextGaussian())
                .toArray();
    }

    static Dataset ordinaryDataset(long seed) {
        return dataset(complete(ROWS, COLUMNS, seed));
    }

    /** Returns tables that an imputer meets in practice, by what is odd about them. */
    static Map<String, Matrix> awkwardTables() {
        Matrix table = ordinaryTable(0);
        Map<String, Matrix> tables = new LinkedHashMap<>();
        tables.put("a wholly missing column", table.mapRows(row -> row[1] = Double.NaN));
        tables.put("a constant column", table.mapRows(row -> row[1] = Double.isNaN(row[1]) ? Double.NaN : 0.1));
        tables.put("two equal columns", table.mapRows(row -> row[1] = row[2]));
        tables.put("two columns never observed together", table.mapRows(row -> row[row[0] > 0 ? 1 : 2] = Double.NaN));
        tables.put(
                "wholly missing rows",
                table.mapRows(row -> Arrays.setAll(row, j -> row[COLUMNS - 1] > 1 ? Double.NaN : row[j])));
        tables.put("no observed cell", table.mapRows(row -> Arrays.fill(row, Double.NaN)));
        tables.put("no gap", complete(ROWS, COLUMNS, 0));
        tables.put("very large and very small units", table.mapRows(row -> {
            row[0] = 1e9 * row[0] + 1e12;
            row[1] *= 1e-9;
        }));
        tables.put("one column", table.selectColumns(0));
        tables.put("one row", table.selectRows(0));
        tables.put("more columns than rows", withGaps(complete(8, 20, 0)));
        return tables;
    }

    /** Returns datasets that a selector or certifier meets in practice, by what is odd about them. */
    static Map<String, Dataset> awkwardDatasets() {
        Matrix table = complete(ROWS, COLUMNS, 0);
        double[] unrelated = complete(ROWS, 1, 99).column(0);
        Map<String, Dataset> datasets = new LinkedHashMap<>();
        datasets.put("more features than rows", dataset(complete(20, 30, 0)));
        datasets.put("one feature", dataset(table.selectColumns(0)));
        datasets.put("five rows", dataset(complete(5, 3, 0)));
        datasets.put(
                "two equal features",
                Dataset.of(table.mapRows(row -> row[1] = row[0]).toRows(), response(table)));
        datasets.put("a response that is pure noise", Dataset.of(withGaps(table).toRows(), unrelated));
        datasets.put("a response without noise", Dataset.of(table.toRows(), table.column(0)));
        datasets.put(
                "weighted and grouped rows",
                dataset(table)
                        .withWeights(Seed.random(0).doubles(ROWS, 0.5, 2).toArray())
                        .withGroups(IntStream.range(0, ROWS).map(i -> i / 3).toArray()));
        return datasets;
    }

    static PluginContext context(int threads) {
        return new Context(Seed.VALUE, Workers.of(threads));
    }

    /** Returns the numbers in a form whose {@code equals} compares every bit. */
    static List<Double> numbers(double[]... arrays) {
        return Arrays.stream(arrays).flatMapToDouble(Arrays::stream).boxed().toList();
    }

    private static Dataset dataset(Matrix complete) {
        return Dataset.of(withGaps(complete).toRows(), response(complete));
    }

    private record Context(long seed, Workers workers) implements PluginContext {}
}
