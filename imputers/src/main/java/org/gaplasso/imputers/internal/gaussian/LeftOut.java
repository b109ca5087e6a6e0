package org.gaplasso.imputers.internal.gaussian;

import java.util.stream.IntStream;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.imputers.internal.margin.Margin;
import org.gaplasso.numeric.Workers;

/**
 * The observed cells in some columns of a sample, predicted from the other observed cells of its row.
 *
 * @param errors by row and column, in standard units; zero in the gaps
 * @param variances what the model expects the squares of the errors to be; rows of one pattern share an array
 */
record LeftOut(double[][] errors, double[][] variances) {
    /** Errors below this share of a column's variance earn little more, so that exact copies do not decide. */
    static final double NEGLIGIBLE_ERROR = 0.01;

    private static final double MOST_LEVERAGE = 0.8;

    static LeftOut of(Gaussian model, Sample sample, Workers workers) {
        return of(model, sample, IntStream.range(0, sample.width()).toArray(), workers);
    }

    static LeftOut of(Gaussian model, Sample sample, int[] columns, Workers workers) {
        double[][] errors = new double[sample.size()][sample.width()];
        double[][] variances = new double[sample.size()][];
        sample.forEachLane(workers, (lane, patterns) -> {
            Gaussian.Conditional conditional = model.conditional();
            for (Pattern pattern : patterns) {
                double[] expected = new double[sample.width()];
                int[] observed = pattern.observedAmong(columns);
                conditional.lacking(pattern.missing());
                conditional.leftOutVariances(observed, expected);
                for (int row : pattern.rows()) {
                    variances[row] = expected;
                    pattern.deviations(sample.rows()[row], model.mean(), errors[row]);
                    conditional.leaveOneOut(observed, errors[row], expected);
                    for (int j : pattern.missing()) {
                        errors[row][j] = 0;
                    }
                }
            }
        });
        return new LeftOut(errors, variances);
    }

    /**
     * Enlarges the errors of a barely shrunk covariance on its own sample to what they would be without their row: by
     * 1/(1 − h), where the leverage h is the squared distance of the rest of the row over the column's number of cells.
     */
    void discountLeverage(FullModel model, Sample sample, int[] columns) {
        int[][] gaps = sample.gapsByColumn();
        Gaussian.Conditional conditional = model.conditional();
        double[] deviations = new double[sample.width()];
        for (Pattern pattern : sample.patterns()) {
            conditional.lacking(pattern.missing());
            int[] observed = pattern.observedAmong(columns);
            for (int row : pattern.rows()) {
                pattern.deviations(sample.rows()[row], model.mean(), deviations);
                double distance = conditional.squaredDistance(deviations);
                for (int j : observed) {
                    double rest = distance - errors[row][j] * errors[row][j] / variances[row][j];
                    errors[row][j] /= 1 - Math.min(MOST_LEVERAGE, rest / (sample.size() - gaps[j].length));
                }
            }
        }
    }

    /** Returns the errors in a column with these {@code cells}, on its own scale, if it had this margin. */
    double[] ownErrors(int column, double[] cells, Units units, Margin margin) {
        double spread = units.spreads()[column];
        double[] own = new double[cells.length];
        for (int i = 0; i < own.length; i++) {
            if (!Double.isNaN(cells[i])) {
                double latent = margin.warp().latent(cells[i]) - spread * errors[i][column];
                double variance = spread * spread * variances[i][column];
                own[i] = cells[i]
                        - (margin.isCurved()
                                ? margin.expect(latent, variance, Interval.ANYWHERE)
                                        .value()
                                : margin.range().clamp(latent));
            }
        }
        return own;
    }

    /** Returns the errors column by column, with zero in the gaps. */
    double[][] errorsByColumn() {
        return Sample.transpose(errors, errors[0].length);
    }
}
