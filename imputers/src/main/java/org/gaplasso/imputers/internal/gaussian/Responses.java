package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.ResponseModel;

/**
 * The responses of a sample's rows.
 *
 * @param rows where each row of the sample is among those of {@code model}
 * @param known for each row of the sample, the part of wᵀx that its observed cells give
 */
record Responses(ResponseModel model, double[] coefficients, Units units, int[] rows, double[] known) {
    /** Takes ascending {@code rows}, and their cells. */
    static Responses of(ResponseModel model, Units units, int[] rows, Matrix cells) {
        double[] coefficients = model.coefficients();
        double[] known = new double[rows.length];
        for (int j = 0; j < coefficients.length; j++) {
            for (int i = 0; coefficients[j] != 0 && i < known.length; i++) {
                // A column without spread is a gap in every row.
                known[i] += units.spreads()[j] > 0 && !Double.isNaN(cells.get(i, j))
                        ? coefficients[j] * cells.get(i, j)
                        : 0;
            }
        }
        return new Responses(model, coefficients, units, rows, known);
    }

    /** What a response says about its row, whose latent variables it sees through {@code weights}. */
    record Evidence(LogDensity density, double[] weights) {}

    Reader reader(double[] mean, Gaussian.Conditional conditional) {
        int[] support = IntStream.range(0, mean.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
        return new Reader(new RowGaps(units, mean, conditional, support));
    }

    /** A workspace for one thread. */
    final class Reader {
        private final RowGaps gaps;
        private final double[] scratch = new double[coefficients.length];
        private int[] missing = new int[0];

        private Reader(RowGaps gaps) {
            this.gaps = gaps;
        }

        /** Follows the conditional to rows that lack these columns, and returns whether responses depend on any of them. */
        boolean prepare(int[] columns) {
            missing = columns;
            gaps.lacking(columns);
            return Arrays.stream(columns).anyMatch(j -> coefficients[j] != 0);
        }

        /** Returns the evidence of a row's response, given its completed deviations. */
        Evidence at(int row, double[] deviations) {
            gaps.take(deviations);
            double predictor = known[row];
            for (int j : missing) {
                predictor += coefficients[j] * gaps.value(j);
            }
            double variance = gaps.covariances(coefficients, scratch);
            LogDensity density = model.at(rows[row], predictor, variance);
            boolean usable = variance > 0 && Double.isFinite(density.value() + density.slope() + density.curvature());
            // No response can remove more than all of the doubt, but a quadrature's error can.
            return new Evidence(
                    usable
                            ? new LogDensity(
                                    density.value(), density.slope(), Math.max(density.curvature(), -1 / variance))
                            : new LogDensity(0, 0, 0),
                    gaps.latentWeights(coefficients).clone());
        }
    }
}
