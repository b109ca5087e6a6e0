package org.gaplasso.spark.internal.table;

import com.google.common.collect.AbstractIterator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Batch;
import org.jspecify.annotations.Nullable;

/** Reads the rows that {@link Roles#select} gives into chunks, and stops at the first bad one. */
public final class ChunkReader extends AbstractIterator<Chunk> {
    private final Iterator<Row> rows;
    private final Layout layout;
    private final Cells cells;
    private boolean stopped;

    private record Layout(
            FeatureColumns features, String target, String weights, boolean grouped, Map<String, Object> settings)
            implements Serializable {}

    private record Decoded(
            double[] features,
            double response,
            double weight,
            @Nullable String group) {}

    private ChunkReader(Iterator<Row> rows, Layout layout) {
        this.rows = rows;
        this.layout = layout;
        this.cells = new Cells(layout.settings);
    }

    public static JavaRDD<Chunk> read(Dataset<?> table, Roles roles, FeatureColumns features) {
        Layout layout = new Layout(
                features.inFront(),
                roles.target(),
                roles.weights().orElse(""),
                roles.group().isPresent(),
                new HashMap<>(roles.settings().asMap()));
        return roles.select(table, features).javaRDD().mapPartitions(rows -> new ChunkReader(rows, layout));
    }

    @Override
    protected @Nullable Chunk computeNext() {
        if (stopped || !rows.hasNext()) {
            return endOfData();
        }
        List<Decoded> used = new ArrayList<>();
        long withoutResponse = 0;
        long withoutWeight = 0;
        while (used.size() < Batch.ROWS && rows.hasNext()) {
            // Fetched outside the try, so that the failure of an earlier stage is not taken for a bad cell.
            Row next = rows.next();
            Decoded row;
            try {
                row = decode(next);
            } catch (InputException e) {
                stopped = true;
                return chunk(List.of(), new Census(used.size(), withoutResponse, withoutWeight, e.getMessage()));
            }
            if (Double.isNaN(row.response)) {
                withoutResponse++;
            } else if (row.weight == 0) {
                withoutWeight++;
            } else {
                used.add(row);
            }
        }
        return chunk(used, new Census(used.size(), withoutResponse, withoutWeight, null));
    }

    private Decoded decode(Row row) {
        int targetAt = layout.features.positions().length;
        double response = cells.number(row.get(targetAt), layout.target);
        double weight = cells.number(row.get(targetAt + 1), layout.weights);
        if (!Double.isNaN(response) && !(weight >= 0)) {
            throw Cells.problem(
                    layout.weights,
                    "the weight is " + (Double.isNaN(weight) ? "missing" : weight)
                            + ". Give every row with a response a weight of zero or more.");
        }
        String group = layout.grouped ? cells.label(row.getString(targetAt + 2)) : null;
        return new Decoded(layout.features.read(row, cells), response, weight, group);
    }

    private Chunk chunk(List<Decoded> used, Census census) {
        Matrix values = Matrix.ofRows(used.stream().map(Decoded::features).toArray(double[][]::new));
        List<@Nullable String> groups = new ArrayList<>();
        if (layout.grouped) {
            used.forEach(row -> groups.add(row.group));
        }
        return new Chunk(
                IntStream.range(0, values.columns()).mapToObj(values::column).toArray(double[][]::new),
                used.stream().mapToDouble(Decoded::response).toArray(),
                used.stream().mapToDouble(Decoded::weight).toArray(),
                groups,
                census);
    }
}
