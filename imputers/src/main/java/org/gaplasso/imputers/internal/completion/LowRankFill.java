package org.gaplasso.imputers.internal.completion;

import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.SavedNumbers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;

/** Fills a row by regressing its observed cells on the loadings V, exactly as the fit treats the rows it learns from. */
final class LowRankFill implements FittedImputer {
    static final int MAX_RANK = 500;

    private static final String MEANS = "means";
    private static final String SPREADS = "spreads";
    private static final String RANK = "rank";
    private static final String LOADINGS = "loadings";
    private static final String PENALTY = "penalty";

    /** No fit has a penalty so small beside its loadings; with one, a row's regression could be singular. */
    private static final double MIN_RELATIVE_PENALTY = 1e-13;

    private final double[] means;
    private final double[] spreads;
    private final double[][] loadings;
    private final double penalty;
    private final Ridge ridge;

    LowRankFill(double[] means, double[] spreads, double[][] loadings, double penalty) {
        this.means = means;
        this.spreads = spreads;
        this.loadings = loadings;
        this.penalty = penalty;
        this.ridge = new Ridge(loadings, penalty);
    }

    static LowRankFill restore(ImputerState state, int columns) {
        SavedNumbers saved = new SavedNumbers(state);
        int rank = state.integer(RANK, 0, Math.min(columns, MAX_RANK));
        double penalty = saved.within(PENALTY, 1, Double.MIN_NORMAL, Double.MAX_VALUE)[0];
        double size = Arrays.stream(saved.finite(LOADINGS, rank * columns))
                .map(value -> value * value)
                .sum();
        if (penalty < MIN_RELATIVE_PENALTY * size) {
            throw SavedNumbers.damaged(LOADINGS, "is too large for its penalty");
        }
        return new LowRankFill(
                saved.finite(MEANS, columns),
                saved.within(SPREADS, columns, 0, Double.MAX_VALUE),
                state.rows(LOADINGS, rank, columns),
                penalty);
    }

    /** A column without spread says nothing about the others, so it counts as missing. */
    static double standardize(double value, double mean, double spread) {
        return spread > 0 ? (value - mean) / spread : Double.NaN;
    }

    @Override
    public Matrix fill(Matrix rows) {
        return rows.mapRows(this::fillRow);
    }

    private void fillRow(double[] row) {
        if (Arrays.stream(row).noneMatch(Double::isNaN)) {
            return;
        }
        double[] standardized = new double[row.length];
        Arrays.setAll(standardized, j -> standardize(row[j], means[j], spreads[j]));
        double[] scores = ridge.fit(standardized).coefficients();
        for (int j = 0; j < row.length; j++) {
            if (Double.isNaN(row[j])) {
                row[j] = means[j] + spreads[j] * ridge.predict(scores, j);
            }
        }
    }

    @Override
    public ImputerState save() {
        return ImputerState.empty()
                .with(MEANS, means)
                .with(SPREADS, spreads)
                .with(RANK, loadings.length)
                .withRows(LOADINGS, loadings)
                .with(PENALTY, penalty);
    }
}
