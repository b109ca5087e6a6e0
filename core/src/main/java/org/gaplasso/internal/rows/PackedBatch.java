package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;

/** A {@link Batch} that can travel. Its cells lose their limits. */
public record PackedBatch(
        long firstRow, double[][] values, double[][] marks, Response response, double[] weights, long[] units)
        implements Serializable {

    public static PackedBatch of(Batch batch) {
        return new PackedBatch(
                batch.firstRow(),
                columns(batch.values()),
                columns(batch.marks()),
                batch.response(),
                batch.weights(),
                batch.units());
    }

    private static double[][] columns(Matrix matrix) {
        return IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toArray(double[][]::new);
    }

    /** Returns the rows of one or more batches, one after another. */
    static PackedBatch joined(List<PackedBatch> parts) {
        return new PackedBatch(
                0,
                join(parts, PackedBatch::values),
                join(parts, PackedBatch::marks),
                Response.joined(parts.stream().map(PackedBatch::response).toList()),
                parts.stream()
                        .map(PackedBatch::weights)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                parts.stream()
                        .map(PackedBatch::units)
                        .flatMapToLong(Arrays::stream)
                        .toArray());
    }

    private static double[][] join(List<PackedBatch> parts, Function<PackedBatch, double[][]> columns) {
        return IntStream.range(0, columns.apply(parts.get(0)).length)
                .mapToObj(j -> parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(columns.apply(part)[j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    public Batch unpack() {
        int rows = response.size();
        return new Batch(
                firstRow, Matrix.wrapColumns(rows, values), Matrix.wrapColumns(rows, marks), response, weights, units);
    }
}
