package org.gaplasso.imputers.internal.completion;

import java.util.Arrays;
import java.util.Random;
import org.gaplasso.numeric.Workers;

/** A table split into a tenth of its observed cells, on which shrinkage is judged, and the {@code training} rest. */
record HeldOutCells(double[][] whole, double[][] training) {
    private static final double SHARE = 0.1;

    static HeldOutCells draw(double[][] columns, Random random) {
        double[][] training = new double[columns.length][];
        Arrays.setAll(training, j -> Arrays.stream(columns[j])
                .map(value -> random.nextDouble() < SHARE ? Double.NaN : value)
                .toArray());
        return new HeldOutCells(columns, training);
    }

    /** Returns the sum of the squared errors on the held-out cells. */
    double error(SoftImpute.Scores scores, Workers workers) {
        Ridge ridge = new Ridge(scores.factors(), scores.penalty());
        double[] errors = new double[whole.length];
        workers.forEach(whole.length, j -> errors[j] = columnError(j, ridge));
        return Arrays.stream(errors).sum();
    }

    private double columnError(int column, Ridge ridge) {
        double[] loadings = ridge.fit(training[column]).coefficients();
        double sum = 0;
        for (int i = 0; i < whole[column].length; i++) {
            if (Double.isNaN(training[column][i]) && !Double.isNaN(whole[column][i])) {
                double error = whole[column][i] - ridge.predict(loadings, i);
                sum += error * error;
            }
        }
        return sum;
    }
}
