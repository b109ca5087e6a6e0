package org.gaplasso.imputers.internal.simple;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/** Fills each gap with its column's entry of {@code values}. */
record ColumnFill(double[] values) implements FittedImputer {
    private static final String VALUES = "values";

    static ColumnFill restore(ImputerState state, int columns) {
        return new ColumnFill(new SavedNumbers(state).finite(VALUES, columns));
    }

    @Override
    public Matrix fill(Matrix rows) {
        double[][] filled = new double[values.length][];
        Arrays.setAll(filled, j -> fill(rows.column(j), values[j]));
        return Matrix.wrapColumns(rows.rows(), filled);
    }

    private static double[] fill(double[] column, double value) {
        for (int i = 0; i < column.length; i++) {
            column[i] = Double.isNaN(column[i]) ? value : column[i];
        }
        return column;
    }

    @Override
    public Optional<double[]> constants() {
        return Optional.of(values.clone());
    }

    @Override
    public ImputerState save() {
        return ImputerState.empty().with(VALUES, values);
    }
}
