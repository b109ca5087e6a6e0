package org.gaplasso.experiments.internal.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;

/** Collects the rows of a simulation into the dataset that reading its written table would give. */
final class DrawnTable {
    private final Simulation simulation;
    private final List<Feature> features;
    private final int rows;
    private final double[][] complete;
    private final double[][] cells;
    private final double[][] limits;
    private final double[] responses;
    private final double[] responseLimits;
    private final Map<Simulation.Extra, double[]> extras = new EnumMap<>(Simulation.Extra.class);

    DrawnTable(Simulation simulation, List<Feature> features, int rows, boolean withLimits) {
        this.simulation = simulation;
        this.features = features;
        this.rows = rows;
        complete = new double[features.size()][rows];
        cells = new double[features.size()][rows];
        limits = new double[withLimits ? features.size() : 0][rows];
        responses = new double[rows];
        responseLimits = new double[rows];
        simulation.extras().keySet().forEach(column -> extras.put(column, new double[rows]));
    }

    void add(SimulatedRow row) {
        for (int j = 0; j < cells.length; j++) {
            complete[j][row.index] = row.complete[j];
            cells[j][row.index] = row.cells[j];
        }
        for (int j = 0; j < limits.length; j++) {
            limits[j][row.index] = row.limits[j];
        }
        responses[row.index] = row.response;
        responseLimits[row.index] = row.responseLimit;
        extras.forEach((column, values) -> values[row.index] = simulation.extra(column, row));
    }

    Matrix complete() {
        return Matrix.wrapColumns(rows, complete);
    }

    Dataset dataset() {
        double[] none = new double[rows];
        Arrays.fill(none, Double.NaN);
        Matrix values = Matrix.wrapColumns(rows, cells);
        if (Stream.of(limits).anyMatch(DrawnTable::hasAny)) {
            double[][] lower = Collections.nCopies(cells.length, none).toArray(double[][]::new);
            values = values.withLimits(Matrix.wrapColumns(rows, lower), Matrix.wrapColumns(rows, limits));
        }
        Dataset data = Dataset.of(features, values, simulation.target(), responses);
        for (Map.Entry<Simulation.Extra, double[]> extra : extras.entrySet()) {
            data = switch (extra.getKey()) {
                case EVENT -> data.withEvents(extra.getValue());
                case EXPOSURE -> data.withExposure(extra.getValue());
                case SUBJECT -> withSubjects(data, extra.getValue());
            };
        }
        return hasAny(responseLimits) ? data.withResponseLimits(none, responseLimits) : data;
    }

    private Dataset withSubjects(Dataset data, double[] numbers) {
        int[] codes =
                DoubleStream.of(numbers).mapToInt(number -> (int) number - 1).toArray();
        return simulation.tellsGroups()
                ? data.withGroups(codes)
                : data.withIdentifier(Objects.requireNonNull(simulation.extras().get(Simulation.Extra.SUBJECT)), codes);
    }

    private static boolean hasAny(double[] limits) {
        return DoubleStream.of(limits).anyMatch(Double::isFinite);
    }
}
