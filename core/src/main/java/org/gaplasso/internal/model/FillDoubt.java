package org.gaplasso.internal.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;

/**
 * What filling adds to a row's prediction: the imputer's own word, and a stand-in for what it does not say.
 * Coefficients are in the user's units, and may go on past the columns that have gaps.
 *
 * @param standardDeviations of the columns' observed cells
 */
public record FillDoubt(FittedImputer imputer, double[] standardDeviations) {
    /** Returns wᵀCw for each row. */
    public double[] variances(Matrix rows, double[] coefficients) {
        double[] weights = Arrays.copyOf(coefficients, rows.columns());
        return imputer.variance(rows, weights).orElseGet(() -> underMeanFill(rows, weights));
    }

    /** Returns the columns of Cw, to be read at the gaps. The stand-in shares wᵀCw out among a row's gaps. */
    public IntFunction<double[]> covariances(Matrix rows, double[] coefficients) {
        double[] weights = Arrays.copyOf(coefficients, rows.columns());
        Optional<Matrix> given = imputer.covariances(rows, weights);
        if (given.isPresent()) {
            return given.get()::column;
        }
        double[] variances = variances(rows, weights);
        double[] whole = underMeanFill(rows, weights);
        return j -> IntStream.range(0, whole.length)
                .mapToDouble(i ->
                        whole[i] > 0 ? weights[j] * Math.pow(standardDeviations[j], 2) * variances[i] / whole[i] : 0)
                .toArray();
    }

    /** Returns wᵀCw if each gap were filled with its column's mean and the columns were independent. */
    private double[] underMeanFill(Matrix rows, double[] weights) {
        double[] variances = new double[rows.rows()];
        double[] cells = new double[rows.rows()];
        for (int j = 0; j < weights.length; j++) {
            double effect = weights[j] * standardDeviations[j];
            if (effect != 0) {
                addAtGaps(effect * effect, rows.column(j, cells), variances);
            }
        }
        return variances;
    }

    private static void addAtGaps(double amount, double[] cells, double[] sums) {
        for (int i = 0; i < cells.length; i++) {
            sums[i] += amount * Gaps.mark(cells[i]);
        }
    }
}
