package org.gaplasso.imputers.internal.neighbor;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/** Fills each gap from the {@code count} best neighbors observed in its row; with none, from the column's mean. */
record NeighborFill(NeighborGraph graph, double[] means, int count, Weighting weighting) implements FittedImputer {
    static final int MAX_COUNT = 100;

    private static final String MEANS = "means";
    private static final String COUNT = "k";
    private static final String BY_SCORE = "by_score";

    static NeighborFill restore(ImputerState state, int columns) {
        return new NeighborFill(
                SavedGraph.restore(state, columns),
                new SavedNumbers(state).finite(MEANS, columns),
                state.integer(COUNT, 1, MAX_COUNT),
                state.integer(BY_SCORE, 0, 1) == 1 ? Weighting.SCORE : Weighting.REGRESSION);
    }

    @Override
    public ImputerState save() {
        return SavedGraph.save(graph)
                .with(MEANS, means)
                .with(COUNT, count)
                .with(BY_SCORE, weighting == Weighting.SCORE ? 1 : 0);
    }

    @Override
    public Matrix fill(Matrix rows) {
        CellPredictor predictor = new CellPredictor(graph, count, weighting);
        double[][] filled = new double[means.length][];
        Arrays.setAll(filled, j -> fillColumn(rows, j, predictor));
        return Matrix.wrapColumns(rows.rows(), filled);
    }

    private double[] fillColumn(Matrix rows, int column, CellPredictor predictor) {
        Node node = graph.node(column);
        double[] cells = rows.column(column);
        for (int row = 0; row < cells.length; row++) {
            if (Double.isNaN(cells[row])) {
                cells[row] = predictor.choose(node, rows, row) ? predictor.predict(node, rows, row) : means[column];
            }
        }
        return cells;
    }

    @Override
    public Optional<double[]> variance(Matrix rows, double[] coefficients) {
        CellPredictor predictor = new CellPredictor(graph, count, weighting);
        int[] support = IntStream.range(0, means.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
        double[] variances = new double[rows.rows()];
        Arrays.setAll(variances, row -> rowVariance(rows, row, support, coefficients, predictor));
        return Optional.of(variances);
    }

    /**
     * The error of a row's prediction is a combination uᵀx of its standardised cells, so its variance is uᵀRu. Where R
     * is not known well enough to give a positive answer, the cells' errors count as independent.
     */
    private double rowVariance(Matrix rows, int row, int[] support, double[] coefficients, CellPredictor predictor) {
        double[] loadings = new double[means.length];
        double independent = 0;
        for (int column : support) {
            if (Double.isNaN(rows.get(row, column))) {
                Node node = graph.node(column);
                double effect = coefficients[column] * node.spread();
                predictor.choose(node, rows, row);
                independent += effect * effect * predictor.errorVariance(node);
                loadings[column] += effect;
                predictor.subtractWeights(node, effect, loadings);
            }
        }
        double joint = independent == 0 ? 0 : quadraticForm(loadings);
        return joint > 0 ? joint : independent;
    }

    private double quadraticForm(double[] loadings) {
        int[] used = IntStream.range(0, loadings.length)
                .filter(j -> loadings[j] != 0)
                .toArray();
        double sum = 0;
        for (int a = 0; a < used.length && !Double.isNaN(sum); a++) {
            for (int other : used) {
                sum += loadings[used[a]] * loadings[other] * graph.between(used[a], other);
            }
        }
        return sum;
    }
}
