package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.FittedImputer;
import org.jspecify.annotations.Nullable;

/** A batch with its gaps filled. Only the filled cells are stored, so a table is never in memory twice. */
public final class FilledBatch {
    private final Batch batch;
    private final FittedImputer imputer;
    private final Fills fills;
    private volatile @Nullable Variances lastVariances;

    private record Variances(LinearFit fit, double[] values) {}

    /**
     * The filled cells of a batch, column after column.
     *
     * @param firstGap where each column's cells start in the other two arrays, and last their length
     */
    public record Fills(int[] firstGap, char[] rows, double[] values) implements Serializable {
        static Fills of(Matrix raw, CheckedImputer imputer) {
            Fills fills = blank(raw);
            imputer.constants(raw.columns()).ifPresentOrElse(fills::take, () -> fills.take(imputer.fill(raw)));
            return fills;
        }

        private static Fills blank(Matrix raw) {
            int[] firstGap = new int[raw.columns() + 1];
            char[] rows = new char[raw.rows() * raw.columns()];
            for (int j = 0; j < raw.columns(); j++) {
                firstGap[j + 1] = listGaps(raw.column(j), rows, firstGap[j]);
            }
            int gaps = firstGap[raw.columns()];
            return new Fills(firstGap, Arrays.copyOf(rows, gaps), new double[gaps]);
        }

        /** Appends the rows of a column's gaps, and returns the new end. */
        private static int listGaps(double[] column, char[] rows, int from) {
            int end = from;
            for (int i = 0; i < column.length; i++) {
                if (Double.isNaN(column[i])) {
                    rows[end++] = (char) i;
                }
            }
            return end;
        }

        private void take(double[] constants) {
            for (int j = 0; j < constants.length; j++) {
                Arrays.fill(values, firstGap[j], firstGap[j + 1], constants[j]);
            }
        }

        private void take(Matrix filled) {
            for (int j = 0; j < filled.columns(); j++) {
                take(j, filled.column(j));
            }
        }

        private void take(int column, double[] filled) {
            for (int gap = firstGap[column]; gap < firstGap[column + 1]; gap++) {
                values[gap] = filled[rows[gap]];
            }
        }
    }

    /** Fills at most {@link Batch#ROWS} rows. */
    public FilledBatch(Batch batch, CheckedImputer imputer) {
        this(batch, imputer, Fills.of(batch.values(), imputer));
    }

    /** Puts a batch together again with the {@code fills} that the same imputer gave it earlier. */
    public FilledBatch(Batch batch, FittedImputer imputer, Fills fills) {
        this.batch = batch;
        this.imputer = imputer;
        this.fills = fills;
    }

    public Batch batch() {
        return batch;
    }

    public Fills fills() {
        return fills;
    }

    /** Returns a filled column in a fresh array. */
    public double[] column(int column) {
        double[] values = batch.values().column(column);
        for (int gap = fills.firstGap[column]; gap < fills.firstGap[column + 1]; gap++) {
            values[fills.rows[gap]] = fills.values[gap];
        }
        return values;
    }

    /** Returns a copy of {@code values}, one for each row, that is zero wherever a column was observed. */
    public double[] atGaps(int column, double[] values) {
        double[] kept = new double[values.length];
        for (int gap = fills.firstGap[column]; gap < fills.firstGap[column + 1]; gap++) {
            kept[fills.rows[gap]] = values[fills.rows[gap]];
        }
        return kept;
    }

    double[] residuals(LinearFit fit) {
        double[] residuals = batch.response().clone();
        for (int j : fit.support()) {
            Kernels.addScaled(-fit.coefficients()[j], column(j), residuals, residuals.length);
        }
        Arrays.setAll(residuals, i -> residuals[i] - fit.intercept());
        return residuals;
    }

    /** Returns what filling adds to each row's variance. It is costly and asked for repeatedly, so the last is kept. */
    double[] fillVariances(LinearFit fit, WorkingUnits working) {
        Variances known = lastVariances;
        if (known == null || !Arrays.equals(known.fit.coefficients(), fit.coefficients())) {
            double[] values = imputer.variance(batch.values(), fit.coefficients())
                    .orElseGet(() -> fit.meanFillVariance(batch.values(), working.spreads()));
            known = new Variances(fit, values);
            lastVariances = known;
        }
        return known.values;
    }
}
