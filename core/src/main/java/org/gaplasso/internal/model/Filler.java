package org.gaplasso.internal.model;

import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;

/**
 * Fills whole rows. The imputer sees only the usable columns; a constant column gets its constant.
 *
 * @param usable the indices of the terms that varied in training, ascending; the marks of gaps come last, and are not filled
 * @param means every column's observed mean, NaN if it was never observed
 * @param imputer fitted on the usable columns
 */
public record Filler(int[] usable, double[] means, FittedImputer imputer) {
    /** For rows without gaps. */
    public static final Imputer NO_IMPUTER = new Imputer() {
        @Override
        public FittedImputer fit(Matrix features, PluginContext context) {
            return nothingToFill();
        }

        @Override
        public FittedImputer restore(ImputerState state, int columns) {
            return nothingToFill();
        }
    };

    /** Returns an imputer for a table without usable columns, where there is nothing to learn. */
    public static FittedImputer nothingToFill() {
        return new FittedImputer() {
            @Override
            public Matrix fill(Matrix rows) {
                return rows;
            }

            @Override
            public ImputerState save() {
                return ImputerState.empty();
            }
        };
    }

    /** Returns the columns that the imputer sees. */
    public int[] imputed() {
        return Arrays.stream(usable).filter(j -> j < means.length).toArray();
    }

    public Matrix fill(Matrix rows) {
        return widen(rows, imputer.fill(rows.selectColumns(imputed())));
    }

    /** Puts the {@code filled} usable columns of {@code rows} back among the others. */
    public Matrix widen(Matrix rows, Matrix filled) {
        double[][] columns = new double[means.length][];
        for (int j = 0; j < columns.length; j++) {
            int position = Arrays.binarySearch(usable, j);
            double mean = means[j];
            columns[j] = position >= 0 ? filled.column(position) : filledWith(mean, rows, j);
        }
        return Matrix.wrapColumns(rows.rows(), columns);
    }

    private static double[] filledWith(double mean, Matrix rows, int column) {
        double[] cells = rows.column(column);
        Arrays.setAll(
                cells,
                i -> Double.isNaN(cells[i])
                        ? Math.max(rows.lowerLimit(i, column), Math.min(rows.upperLimit(i, column), mean))
                        : cells[i]);
        return cells;
    }
}
