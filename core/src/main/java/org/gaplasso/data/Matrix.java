package org.gaplasso.data;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of numbers in which NaN marks a missing cell. It is stored by column; selections are views that
 * share the cells. No method hands out an array that the matrix holds.
 */
public final class Matrix {
    /** Rows turned into columns at a time, or columns into rows, so that both sides stay in cache. */
    private static final int TILE = 32;

    private final double[][] cells;
    private final int rows;
    /** Where each row is in the cells; without it, the rows are consecutive from {@link #firstRow}. */
    private final int @Nullable [] rowIndex;

    private final int firstRow;

    private final @Nullable Limits limits;

    /** NaN wherever a cell has no such limit. */
    private record Limits(Matrix lower, Matrix upper) {}

    private Matrix(double[][] cells, int rows, int @Nullable [] rowIndex, int firstRow) {
        this(cells, rows, rowIndex, firstRow, null);
    }

    private Matrix(double[][] cells, int rows, int @Nullable [] rowIndex, int firstRow, @Nullable Limits limits) {
        this.limits = limits;
        this.firstRow = firstRow;
        this.cells = cells;
        this.rows = rows;
        this.rowIndex = rowIndex;
    }

    /** Copies rows of equal length. */
    public static Matrix ofRows(double[]... rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != width) {
                throw new InputException("Row " + (i + 1) + " has " + rows[i].length + " values, but the first has "
                        + width + ". Give every row the same length, with NaN for a missing cell.");
            }
        }
        double[][] cells = new double[width][rows.length];
        for (int start = 0; start < rows.length; start += TILE) {
            int end = Math.min(start + TILE, rows.length);
            for (int j = 0; j < width; j++) {
                double[] column = cells[j];
                for (int i = start; i < end; i++) {
                    column[i] = rows[i][j];
                }
            }
        }
        return new Matrix(cells, rows.length, null, 0);
    }

    /** Takes ownership of columns of length {@code rows} without copying them: the caller must not change them. */
    public static Matrix wrapColumns(int rows, double[]... columns) {
        for (int j = 0; j < columns.length; j++) {
            if (columns[j].length != rows) {
                throw new InputException("Column " + (j + 1) + " has " + columns[j].length + " values, not " + rows
                        + ". Give every column the same length, with NaN for a missing cell.");
            }
        }
        return new Matrix(columns.clone(), rows, null, 0);
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return cells.length;
    }

    /** Returns one cell, NaN if it is missing. Indices start at zero. */
    public double get(int row, int column) {
        return cells[column][position(row)];
    }

    private int position(int row) {
        return rowIndex == null ? firstRow + Objects.checkIndex(row, rows) : rowIndex[row];
    }

    /** Returns a copy of one row. */
    public double[] row(int row) {
        double[] values = new double[cells.length];
        copyRow(position(row), 0, values.length, values);
        return values;
    }

    /** Returns a copy of one column. */
    public double[] column(int column) {
        return rowIndex == null
                ? Arrays.copyOfRange(cells[column], firstRow, firstRow + rows)
                : column(column, new double[rows]);
    }

    /** Copies one column to the start of {@code into}, and returns that array. A pass over many columns can reuse it. */
    public double[] column(int column, double[] into) {
        double[] source = cells[column];
        int[] index = rowIndex;
        if (index == null) {
            System.arraycopy(source, firstRow, into, 0, rows);
            return into;
        }
        for (int i = 0; i < index.length; i++) {
            into[i] = source[index[i]];
        }
        return into;
    }

    /** Returns a copy of all cells, row by row. */
    public double[][] toRows() {
        double[][] result = new double[rows][];
        Arrays.setAll(result, i -> new double[cells.length]);
        for (int start = 0; start < cells.length; start += TILE) {
            int end = Math.min(start + TILE, cells.length);
            for (int i = 0; i < rows; i++) {
                copyRow(position(i), start, end, result[i]);
            }
        }
        return result;
    }

    private void copyRow(int position, int from, int to, double[] into) {
        for (int j = from; j < to; j++) {
            into[j] = cells[j][position];
        }
    }

    /** Returns a view of the given rows, in the given order; a row may repeat. */
    public Matrix selectRows(int... selected) {
        int[] index = new int[selected.length];
        boolean consecutive = index.length > 0;
        for (int i = 0; i < index.length; i++) {
            index[i] = position(selected[i]);
            consecutive &= index[i] == index[0] + i;
        }
        Limits kept = mapLimits(side -> side.selectRows(selected));
        return consecutive
                ? new Matrix(cells, index.length, null, index[0], kept)
                : new Matrix(cells, index.length, index, 0, kept);
    }

    /** Returns a view of the given columns, in the given order. */
    public Matrix selectColumns(int... selected) {
        double[][] chosen = new double[selected.length][];
        for (int j = 0; j < chosen.length; j++) {
            chosen[j] = cells[selected[j]];
        }
        return new Matrix(chosen, rows, rowIndex, firstRow, mapLimits(side -> side.selectColumns(selected)));
    }

    /** Returns a new matrix made by letting {@code edit} change a copy of each row in place, first row first. It has no limits. */
    public Matrix mapRows(Consumer<double[]> edit) {
        if (rows == 0) {
            return this;
        }
        double[][] copy = toRows();
        for (double[] row : copy) {
            edit.accept(row);
        }
        return ofRows(copy);
    }

    /**
     * Returns this matrix with limits for its censored cells, such as the upper limit 0.04 for "&lt; 0.04". A censored cell
     * is NaN like any gap, so code that knows no limits takes it for one. Selections keep the limits.
     *
     * @param lower of this matrix's shape, with NaN wherever a cell has no lower limit; columns may share one array
     * @param upper the same for upper limits
     */
    public Matrix withLimits(Matrix lower, Matrix upper) {
        if (lower.rows != rows || upper.rows != rows || lower.columns() != columns() || upper.columns() != columns()) {
            throw new InputException(
                    "The limits differ in shape from the cells. Give one for each cell, NaN for none.");
        }
        return new Matrix(cells, rows, rowIndex, firstRow, new Limits(lower, upper));
    }

    /** Returns whether any cell may have a limit. */
    public boolean hasLimits() {
        return limits != null;
    }

    /** Returns what a missing cell is known to lie above; −∞ if nothing, or if the cell is observed. */
    public double lowerLimit(int row, int column) {
        double limit = limits == null ? Double.NaN : limits.lower.get(row, column);
        return Double.isNaN(limit) || !Double.isNaN(get(row, column)) ? Double.NEGATIVE_INFINITY : limit;
    }

    /** Returns what a missing cell is known to lie below; +∞ if nothing, or if the cell is observed. */
    public double upperLimit(int row, int column) {
        double limit = limits == null ? Double.NaN : limits.upper.get(row, column);
        return Double.isNaN(limit) || !Double.isNaN(get(row, column)) ? Double.POSITIVE_INFINITY : limit;
    }

    /** Returns whether a cell is missing and has a limit. */
    public boolean isCensored(int row, int column) {
        return limits != null && (Double.isFinite(lowerLimit(row, column)) || Double.isFinite(upperLimit(row, column)));
    }

    private @Nullable Limits mapLimits(UnaryOperator<Matrix> view) {
        return limits == null ? null : new Limits(view.apply(limits.lower), view.apply(limits.upper));
    }
}
