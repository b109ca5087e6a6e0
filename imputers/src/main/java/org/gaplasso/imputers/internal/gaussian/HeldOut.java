package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;

/**
 * Rows by which to judge a model. Each observed cell is predicted from the rest of its row. The levels of a category
 * would give each other away, as they never can in a real gap, so whole categories are hidden in turn and filled.
 *
 * @param truth the rows in standard units before anything was hidden
 * @param grouped whether each column is a level of a category
 */
record HeldOut(Sample sample, double[][] truth, boolean[] grouped) {
    private static final int HIDDEN_ONE_IN = 6;

    static HeldOut of(Matrix table, Units units, int[] categories) {
        int p = table.columns();
        boolean[] grouped = new boolean[p];
        int[] turns = new int[p];
        for (int j = 0, turn = 0; j < p; j++) {
            grouped[j] = categories[j] >= 0;
            turn += categories[j] == j ? 1 : 0;
            turns[j] = turn % HIDDEN_ONE_IN;
        }
        double[][] truth = units.standardize(table);
        double[][] shown = Arrays.stream(truth).map(double[]::clone).toArray(double[][]::new);
        for (int j : IntStream.range(0, p).filter(k -> grouped[k]).toArray()) {
            for (int i = turns[j]; i < shown.length; i += HIDDEN_ONE_IN) {
                shown[i][j] = Double.NaN;
            }
        }
        return new HeldOut(Sample.ofStandard(shown, p), truth, grouped);
    }

    /** Returns the mean over the columns of the log of their mean squared error, weighted by their observed cells. */
    double error(Gaussian model, Workers workers) {
        int p = sample.width();
        int[] plain = IntStream.range(0, p).filter(j -> !grouped[j]).toArray();
        double[][] squares = new double[Sample.LANES][p];
        int[][] counts = new int[Sample.LANES][p];
        sample.forEachLane(workers, (lane, patterns) -> {
            Gaussian.Conditional conditional = model.conditional();
            double[] variances = new double[p];
            double[] errors = new double[p];
            for (Pattern pattern : patterns) {
                int[] observed = pattern.observedAmong(plain);
                conditional.lacking(pattern.missing());
                conditional.leftOutVariances(observed, variances);
                for (int row : pattern.rows()) {
                    pattern.deviations(sample.rows()[row], model.mean(), errors);
                    conditional.leaveOneOut(observed, errors, variances);
                    for (int j : pattern.missing()) {
                        errors[j] += model.mean()[j] - truth[row][j];
                    }
                    add(errors, observed, squares[lane], counts[lane]);
                    add(errors, pattern.missing(), squares[lane], counts[lane]);
                }
            }
        });
        double total = 0;
        double weights = 0;
        for (int j = 0; j < p; j++) {
            double sum = 0;
            int count = 0;
            for (int lane = 0; lane < Sample.LANES; lane++) {
                sum += squares[lane][j];
                count += counts[lane][j];
            }
            total += count == 0 ? 0 : count * Math.log(sum / count + LeftOut.NEGLIGIBLE_ERROR);
            weights += count;
        }
        return total / Math.max(1, weights);
    }

    private static void add(double[] errors, int[] columns, double[] squares, int[] counts) {
        for (int j : columns) {
            if (!Double.isNaN(errors[j])) {
                squares[j] += errors[j] * errors[j];
                counts[j]++;
            }
        }
    }
}
