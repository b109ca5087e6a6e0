package org.gaplasso.imputers.internal.gaussian;

import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;

/**
 * Each column's observed mean and standard deviation. The model lives in standard units, so that a column's own units
 * cannot matter. A column without spread tells the model nothing, and is filled with its mean.
 */
record Units(double[] means, double[] spreads) {
    static Units of(Matrix table, Workers workers) {
        Units units = new Units(new double[table.columns()], new double[table.columns()]);
        workers.forEach(table.columns(), j -> units.measure(j, table.column(j)));
        return units;
    }

    private void measure(int column, double[] cells) {
        int count = 0;
        for (double cell : cells) {
            cells[count] = cell;
            count += Double.isNaN(cell) ? 0 : 1;
        }
        if (count == 0) {
            return;
        }
        // Summing about the first cell gives a constant column exactly its value and no spread.
        double offset = 0;
        for (int i = 0; i < count; i++) {
            offset += cells[i] - cells[0];
        }
        double mean = cells[0] + offset / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (cells[i] - mean) * (cells[i] - mean);
        }
        means[column] = mean;
        spreads[column] = Math.sqrt(squares / count);
    }

    /** Returns the rows in standard units, with NaN also in every column without spread. */
    double[][] standardize(Matrix table) {
        double[] inverses = new double[spreads.length];
        for (int j = 0; j < inverses.length; j++) {
            inverses[j] = spreads[j] > 0 ? 1 / spreads[j] : Double.NaN;
        }
        double[][] rows = table.toRows();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                row[j] = (row[j] - means[j]) * inverses[j];
            }
        }
        return rows;
    }
}
