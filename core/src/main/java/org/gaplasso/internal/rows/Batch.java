package org.gaplasso.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.numeric.Kernels;

/**
 * Some consecutive rows, each with a response and a positive weight. Arrays are shared: never change them.
 *
 * @param firstRow the position of the first of them among all rows
 * @param marks complete columns that follow the {@code values}, and that no imputer sees: the indicators of gaps
 * @param units what each row is resampled with: its group's number, or else its own position
 */
public record Batch(long firstRow, Matrix values, Matrix marks, Response response, double[] weights, long[] units) {
    /** Enough rows for fast matrix products, and few enough that a batch's copies are short-lived. */
    public static final int ROWS = 2048;

    public Batch(long firstRow, Matrix values, Response response, double[] weights, long[] units) {
        this(firstRow, values, Matrix.wrapColumns(values.rows()), response, weights, units);
    }

    public int size() {
        return response.size();
    }

    public int width() {
        return values.columns() + marks.columns();
    }

    /** Returns a column of the values or the marks, with its gaps, in a fresh array. */
    public double[] column(int column) {
        return column < values.columns() ? values.column(column) : marks.column(column - values.columns());
    }

    /** Writes the same to {@code into}, which has one entry a row, and returns it. */
    public double[] column(int column, double[] into) {
        return column < values.columns() ? values.column(column, into) : marks.column(column - values.columns(), into);
    }

    public boolean lacks(int row, int column) {
        return column < values.columns() && Double.isNaN(values.get(row, column));
    }

    /** Returns how many of a column's gaps have a limit. */
    public int censoredIn(int column) {
        return values.hasLimits() && column < values.columns()
                ? (int) IntStream.range(0, size())
                        .filter(i -> values.isCensored(i, column))
                        .count()
                : 0;
    }

    /** Returns the terms that a derivation makes of these values. */
    public Batch derive(Derivation derivation) {
        return new Batch(firstRow, derivation.values(values), derivation.marks(values), response, weights, units);
    }

    /** Returns these rows, which have no limits, with a gap also wherever {@code others} have one. */
    public Batch lacking(Matrix others) {
        double[][] cells = new double[values.columns()][];
        double[] theirs = new double[size()];
        for (int j = 0; j < cells.length; j++) {
            cells[j] = values.column(j);
            // Zero times a gap is a gap, and zero times anything else changes nothing.
            Kernels.addScaled(0, others.column(j, theirs), cells[j], size());
        }
        return new Batch(firstRow, Matrix.wrapColumns(size(), cells), marks, response, weights, units);
    }

    public Batch withResponse(Response other) {
        return new Batch(firstRow, values, marks, other, weights, units);
    }

    /** Returns some of the rows. They are no longer consecutive, so a row's position is lost. */
    public Batch selectRows(int[] rows) {
        return selectRows(rows, firstRow);
    }

    Batch slice(int from, int to) {
        return selectRows(consecutive(from, to), firstRow + from);
    }

    private static int[] consecutive(int from, int to) {
        int[] rows = new int[to - from];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = from + i;
        }
        return rows;
    }

    private Batch selectRows(int[] rows, long first) {
        long[] theirUnits = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            theirUnits[i] = units[rows[i]];
        }
        return new Batch(
                first,
                values.selectRows(rows),
                marks.selectRows(rows),
                response.select(rows),
                Response.pick(weights, rows),
                theirUnits);
    }

    /** Returns the given columns, which must ascend. */
    public Batch selectColumns(int[] columns) {
        int split = values.columns();
        return new Batch(
                firstRow,
                values.selectColumns(
                        Arrays.stream(columns).filter(j -> j < split).toArray()),
                marks.selectColumns(Arrays.stream(columns)
                        .filter(j -> j >= split)
                        .map(j -> j - split)
                        .toArray()),
                response,
                weights,
                units);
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
