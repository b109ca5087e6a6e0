package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaplasso.data.Matrix;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.PairwiseMoments;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.gaplasso.numeric.Workers;

/**
 * A plausible complete version of a table, in standard units. Filled cells vary too little, and a simple imputer also
 * weakens correlations. So, starting from the filled table, each column's gaps are redrawn in turn from its regression
 * on its closest columns, residual noise included, as in imputation by chained equations.
 */
final class Completion {
    private static final int SWEEPS = 10;
    private static final int MAX_PREDICTORS = 30;
    private static final int ROWS_PER_PREDICTOR = 5;

    /** Per row; it keeps copies of a column from making the regression singular. */
    private static final double RIDGE = 1e-6;

    private final Matrix observed;
    private final double[] means;
    private final double[] spreads;
    private final double[][] columns;
    private final double[] residualVariances;

    Completion(Matrix observed, Matrix filled, Random random, Workers workers) {
        this.observed = observed;
        PairwiseMoments moments = PairwiseMoments.of(observed);
        this.means = IntStream.range(0, observed.columns())
                .mapToDouble(moments::center)
                .toArray();
        this.spreads = IntStream.range(0, observed.columns())
                .mapToDouble(moments::spread)
                .toArray();
        this.residualVariances = new double[means.length];
        this.columns = new double[means.length][];
        Arrays.setAll(columns, j -> Arrays.stream(filled.column(j))
                .map(value -> spreads[j] > 0 ? (value - means[j]) / spreads[j] : 0)
                .toArray());
        List<List<Neighbor>> neighbors = PairwiseMoments.of(filled).neighbors(MAX_PREDICTORS, 1, workers);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 0; j < columns.length; j++) {
                redraw(j, neighbors.get(j), random, workers);
            }
        }
    }

    /** Returns the completed columns, shared. */
    double[][] columns() {
        return columns;
    }

    /** Returns a standardised value in the column's own units. */
    double inOwnUnits(int column, double standardized) {
        return means[column] + spreads[column] * standardized;
    }

    /** Returns the variance, in the column's own units, of a missing cell given its row; zero without gaps. */
    double hiddenVariance(int column) {
        return residualVariances[column] * spreads[column] * spreads[column];
    }

    private void redraw(int column, List<Neighbor> neighbors, Random random, Workers workers) {
        int[] seen = IntStream.range(0, observed.rows())
                .filter(row -> !Double.isNaN(observed.get(row, column)))
                .toArray();
        if (seen.length == observed.rows()) {
            return;
        }
        List<double[]> predictors = Stream.concat(
                        Stream.of(DoubleStream.generate(() -> 1)
                                .limit(observed.rows())
                                .toArray()),
                        neighbors.stream()
                                .limit(Math.min(MAX_PREDICTORS, seen.length / ROWS_PER_PREDICTOR))
                                .map(neighbor -> columns[neighbor.column()]))
                .toList();
        double[] weights = regress(predictors, columns[column], seen, workers);
        double[] predictions = new double[observed.rows()];
        for (int a = 0; a < weights.length; a++) {
            Kernels.addScaled(weights[a], predictors.get(a), predictions, predictions.length);
        }
        double squares = Arrays.stream(seen)
                .mapToDouble(row -> Math.pow(columns[column][row] - predictions[row], 2))
                .sum();
        residualVariances[column] = squares / Math.max(1, seen.length - weights.length);
        double spread = Math.sqrt(residualVariances[column]);
        for (int row : Features.others(seen, observed.rows())) {
            columns[column][row] = predictions[row] + spread * random.nextGaussian();
        }
    }

    private static double[] regress(List<double[]> predictors, double[] target, int[] rows, Workers workers) {
        double[][] design =
                predictors.stream().map(predictor -> pick(predictor, rows)).toArray(double[][]::new);
        double[] response = pick(target, rows);
        DMatrixRMaj normal = new DMatrixRMaj(Kernels.gram(design, workers));
        for (int a = 0; a < design.length; a++) {
            normal.add(a, a, RIDGE * rows.length);
        }
        double[] products = Arrays.stream(design)
                .mapToDouble(predictor -> Kernels.dot(predictor, response, rows.length))
                .toArray();
        DMatrixRMaj weights = new DMatrixRMaj(design.length, 1);
        if (!CommonOps_DDRM.solveSPD(normal, new DMatrixRMaj(products), weights)) {
            throw new IllegalStateException(
                    "The regression of a column on its neighbors is singular despite its ridge");
        }
        return weights.data;
    }

    private static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }
}
