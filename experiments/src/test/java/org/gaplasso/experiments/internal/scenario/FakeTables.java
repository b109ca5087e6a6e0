package org.gaplasso.experiments.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.Configuration;
import org.gaplasso.data.Dataset;
import org.gaplasso.internal.config.DataSettings;

/** Answers every name with one table of 60 rows: a has gaps, c is constant, and rows come in pairs by subject. */
public final class FakeTables implements TableSource {
    static final int ROWS = 60;

    private final double shift;

    public FakeTables(double shift) {
        this.shift = shift;
    }

    @Override
    public Path locate(String name) {
        return Path.of(name);
    }

    /** The response is the row's number, and is missing in the first row. */
    @Override
    public Dataset read(Path file, Configuration settings) {
        double[][] rows = IntStream.range(0, ROWS)
                .mapToObj(i -> new double[] {i % 3 == 0 ? Double.NaN : i, 100 + Math.sin(i + shift), 7, i * i})
                .toArray(double[][]::new);
        double[] response = IntStream.range(0, ROWS)
                .mapToDouble(i -> i == 0 ? Double.NaN : i)
                .toArray();
        Dataset table = Dataset.of(List.of("a", "b", "c", "y"), rows, response);
        return DataSettings.of(settings).find(DataSettings.GROUP).isPresent()
                ? table.withGroups(IntStream.range(0, ROWS).map(i -> i / 2).toArray())
                : table;
    }
}
