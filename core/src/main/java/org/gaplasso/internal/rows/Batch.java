package org.gaplasso.internal.rows;

import java.util.Arrays;
import org.gaplasso.data.Matrix;

/**
 * Some consecutive rows, each with a response and a positive weight. Arrays are shared: never change them.
 *
 * @param firstRow the position of the first of them among all rows
 * @param units what each row is resampled with: its group's number, or else its own position
 */
public record Batch(long firstRow, Matrix values, double[] response, double[] weights, long[] units) {
    /** Enough rows for fast matrix products, and few enough that a batch's copies are short-lived. */
    public static final int ROWS = 2048;

    public int size() {
        return response.length;
    }

    public Batch selectColumns(int[] columns) {
        return new Batch(firstRow, values.selectColumns(columns), response, weights, units);
    }

    /** Returns, for each part of a partition, the positions within this batch of the rows in it. */
    public int[][] rowsByPart(Partition partition) {
        int[] parts = new int[size()];
        int[] counts = new int[partition.parts()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = partition.partOf(firstRow + i, units[i]);
            counts[parts[i]]++;
        }
        int[][] rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = parts.length - 1; i >= 0; i--) {
            rows[parts[i]][--counts[parts[i]]] = i;
        }
        return rows;
    }
}
