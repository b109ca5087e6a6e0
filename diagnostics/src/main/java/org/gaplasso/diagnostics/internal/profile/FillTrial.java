package org.gaplasso.diagnostics.internal.profile;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;

/**
 * Hides a tenth of each column's observed cells, lets the imputer learn from the rest, and compares its errors with
 * those of the column's mean. A short table repeats this with other tenths, to steady the scores.
 */
final class FillTrial {
    private static final int PARTS = 10;
    private static final int MIN_CELLS = 10;

    /** Rounds are added while they fill fewer rows and fewer cells than this in all. */
    private static final int ROW_BUDGET = 6000;

    private static final int CELL_BUDGET = 1_000_000;

    private final List<String> names;
    private final Matrix values;
    private final List<SourceColumn> columns;
    private final double[] errors;
    private final double[] meanErrors;

    FillTrial(List<Feature> features, Matrix values, List<SourceColumn> columns) {
        this.names = features.stream().map(Feature::name).toList();
        this.values = values;
        this.columns = columns;
        this.errors = new double[columns.size()];
        this.meanErrors = new double[columns.size()];
    }

    List<OptionalDouble> scores(Pipeline pipeline) {
        int affordable = Math.min(ROW_BUDGET, CELL_BUDGET / Math.max(1, values.columns())) / Math.max(1, values.rows());
        for (int part = 0; part < Math.max(1, Math.min(PARTS, affordable)); part++) {
            run(part, pipeline);
        }
        return IntStream.range(0, errors.length)
                .mapToObj(c ->
                        meanErrors[c] > 0 ? OptionalDouble.of(1 - errors[c] / meanErrors[c]) : OptionalDouble.empty())
                .toList();
    }

    private void run(int part, Pipeline pipeline) {
        List<int[]> hidden =
                columns.stream().map(column -> rowsToHide(column, part)).toList();
        if (hidden.stream().allMatch(rows -> rows.length == 0)) {
            return;
        }
        double[][] visible = new double[values.columns()][];
        for (int c = 0; c < columns.size(); c++) {
            for (int feature : columns.get(c).features()) {
                visible[feature] = values.column(feature);
                Arrays.stream(hidden.get(c)).forEach(row -> visible[feature][row] = Double.NaN);
            }
        }
        Matrix cells = Matrix.wrapColumns(values.rows(), visible);
        Matrix filled = pipeline.impute(
                names,
                values.hasLimits() ? cells.withLimits(limits(values::lowerLimit), limits(values::upperLimit)) : cells);
        for (int c = 0; c < columns.size(); c++) {
            for (int feature : columns.get(c).features()) {
                addErrors(c, feature, hidden.get(c), visible[feature], filled);
            }
        }
    }

    private Matrix limits(ToDoubleBiFunction<Integer, Integer> side) {
        double[][] limits = new double[values.columns()][values.rows()];
        for (int j = 0; j < limits.length; j++) {
            for (int row = 0; row < values.rows(); row++) {
                double limit = side.applyAsDouble(row, j);
                limits[j][row] = Double.isFinite(limit) ? limit : Double.NaN;
            }
        }
        return Matrix.wrapColumns(values.rows(), limits);
    }

    private void addErrors(int column, int feature, int[] hidden, double[] visible, Matrix filled) {
        DoubleSummaryStatistics seen =
                Arrays.stream(visible).filter(value -> !Double.isNaN(value)).summaryStatistics();
        double mean = seen.getMin() == seen.getMax() ? seen.getMin() : seen.getAverage();
        for (int row : hidden) {
            double truth = values.get(row, feature);
            errors[column] += Math.pow(truth - filled.get(row, feature), 2);
            meanErrors[column] += Math.pow(truth - mean, 2);
        }
    }

    /** The draw is seeded by the column's name, so it does not depend on the order of the columns. */
    private int[] rowsToHide(SourceColumn column, int part) {
        int[] observed = IntStream.range(0, values.rows())
                .filter(row -> !Double.isNaN(values.get(row, column.features()[0])))
                .toArray();
        if (observed.length < MIN_CELLS) {
            return new int[0];
        }
        MathArrays.shuffle(
                observed, new Well512a(new SplittableRandom(column.name().hashCode()).nextLong()));
        return Arrays.copyOfRange(observed, observed.length * part / PARTS, observed.length * (part + 1) / PARTS);
    }
}
