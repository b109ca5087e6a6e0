package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;

/** Has an imputer draw completed copies of a table, and checks them. */
final class Copies {
    private Copies() {}

    /** Returns how many copies the imputer asks for; zero if it does not draw. */
    static int wanted(Run run) {
        Named<Imputer> imputer = run.plan().imputer();
        int count = imputer.blame().call(imputer.plugin()::copies);
        if (count < 0 || count == 1) {
            throw imputer.blame().broken("asked for " + count + " copies, where pooling needs two or more");
        }
        return count;
    }

    static List<Matrix> draw(Matrix table, int count, Run run) {
        Named<Imputer> imputer = run.plan().imputer();
        Blame blame = imputer.blame();
        List<Matrix> copies = blame.call(() -> List.copyOf(imputer.plugin().draw(table, count, run)));
        if (copies.size() != count) {
            throw blame.broken("drew " + copies.size() + " copies where " + count + " were due");
        }
        return copies.stream()
                .map(copy -> CheckedImputer.checked(blame, table, copy))
                .toList();
    }

    /** Returns the copies one below the other. A row's copies share its unit, so no resampling parts them. */
    static LocalRows stacked(FilledTable table, int count) {
        Batch all = table.localRows().all();
        int n = all.size();
        double[][] response =
                responseColumns(all.response(), table.family().plugin().outcome());
        List<String> names =
                new ArrayList<>(table.run().names().subList(0, all.values().columns()));
        names.addAll(Collections.nCopies(response.length, table.columns().target()));
        List<Matrix> copies =
                draw(beside(all.values(), response), count, table.run().withNames(names));
        double[][] cells = new double[all.values().columns()][Math.multiplyExact(n, count)];
        for (int copy = 0; copy < count; copy++) {
            for (int j = 0; j < cells.length; j++) {
                System.arraycopy(copies.get(copy).column(j), 0, cells[j], copy * n, n);
            }
        }
        Batch repeated =
                all.selectRows(IntStream.range(0, n * count).map(i -> i % n).toArray());
        return LocalRows.of(
                new Batch(
                        0,
                        Matrix.wrapColumns(n * count, cells),
                        repeated.marks(),
                        repeated.response(),
                        repeated.weights(),
                        repeated.units()),
                table.run().workers());
    }

    /** Returns columns in which the features are about linear. Those of a time are White and Royston's (2009). */
    private static double[][] responseColumns(Response response, Family.Outcome outcome) {
        return switch (outcome) {
            case NUMBER, EVENT -> new double[][] {response.values()};
            case COUNT ->
                Stream.of(
                                Arrays.stream(response.values()).map(Math::log1p),
                                Arrays.stream(response.exposures()).map(Math::log))
                        .map(DoubleStream::toArray)
                        .filter(column -> column.length > 0)
                        .toArray(double[][]::new);
            case TIME -> new double[][] {response.events(), cumulativeHazards(response)};
        };
    }

    /** Returns the Nelson–Aalen estimate at each row's time. */
    private static double[] cumulativeHazards(Response response) {
        double[] times = response.values();
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] hazards = new double[times.length];
        double hazard = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            for (; to < order.length && times[order[to]] == times[order[from]]; to++) {
                hazard += response.events()[order[to]] / (order.length - from);
            }
            for (int k = from; k < to; k++) {
                hazards[order[k]] = hazard;
            }
        }
        return hazards;
    }

    private static Matrix beside(Matrix values, double[][] more) {
        Matrix cells = widened(values, values::column, more);
        if (!values.hasLimits()) {
            return cells;
        }
        double[][] none = new double[more.length][values.rows()];
        Arrays.stream(none).forEach(column -> Arrays.fill(column, Double.NaN));
        return cells.withLimits(
                widened(values, j -> limits(values.rows(), i -> values.lowerLimit(i, j)), none),
                widened(values, j -> limits(values.rows(), i -> values.upperLimit(i, j)), none));
    }

    private static double[] limits(int rows, IntToDoubleFunction limit) {
        return IntStream.range(0, rows)
                .mapToDouble(limit)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    private static Matrix widened(Matrix shape, IntFunction<double[]> column, double[][] more) {
        return Matrix.wrapColumns(
                shape.rows(),
                Stream.concat(IntStream.range(0, shape.columns()).mapToObj(column), Arrays.stream(more))
                        .toArray(double[][]::new));
    }
}
