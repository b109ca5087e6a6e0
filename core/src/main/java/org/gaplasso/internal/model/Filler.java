package org.gaplasso.internal.model;

import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/**
 * Fills whole rows. The imputer sees only the usable columns; a constant column gets its constant.
 *
 * @param usable the indices of the columns that varied in training, ascending
 * @param means every column's observed mean, NaN if it was never observed
 * @param imputer fitted on the usable columns
 */
public record Filler(int[] usable, double[] means, FittedImputer imputer) {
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

    public Matrix fill(Matrix rows) {
        return widen(rows, imputer.fill(rows.selectColumns(usable)));
    }

    /** Puts the {@code filled} usable columns of {@code rows} back among the others. */
    public Matrix widen(Matrix rows, Matrix filled) {
        double[][] columns = new double[means.length][];
        for (int j = 0; j < columns.length; j++) {
            int position = Arrays.binarySearch(usable, j);
            double mean = means[j];
            columns[j] = position >= 0
                    ? filled.column(position)
                    : Arrays.stream(rows.column(j))
                            .map(value -> Double.isNaN(value) ? mean : value)
                            .toArray();
        }
        return Matrix.wrapColumns(rows.rows(), columns);
    }
}
