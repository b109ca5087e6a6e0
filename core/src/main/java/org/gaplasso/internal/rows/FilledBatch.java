package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.model.FillDoubt;
import org.gaplasso.internal.model.Gaps;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.spi.FittedImputer;

/** A batch with its gaps filled. Only the filled cells are stored, so a tall table is never in memory twice. */
public final class FilledBatch {
    private final Batch batch;
    private final FittedImputer imputer;
    private final Fills fills;
    private final boolean keepsColumns;

    private final Map<String, Remembered> remembered;

    /** A batch's last answer of each kind. They are costly, and asked for repeatedly. */
    public static final class Memory {
        private final Map<String, Remembered> answers = new ConcurrentHashMap<>();
    }

    private record Remembered(double[] question, Object answer) {}

    /**
     * The filled cells of a batch, column after column.
     *
     * @param firstGap where each column's cells start in the other two arrays, and last their length
     */
    public record Fills(int[] firstGap, char[] rows, double[] values) implements Serializable {

        static Fills of(Matrix raw, CheckedImputer imputer) {
            Fills fills = blank(raw);
            if (fills.values.length > 0) {
                imputer.constants(raw.columns())
                        .filter(any -> !raw.hasLimits())
                        .ifPresentOrElse(fills::take, () -> fills.take(imputer.fill(raw)));
            }
            return fills;
        }

        private static Fills blank(Matrix raw) {
            int[] firstGap = new int[raw.columns() + 1];
            double[] cells = new double[raw.rows()];
            char[] rows = {};
            for (int j = 0; j < raw.columns(); j++) {
                if (rows.length < firstGap[j] + cells.length) {
                    rows = Arrays.copyOf(rows, 2 * firstGap[j] + cells.length);
                }
                firstGap[j + 1] = listGaps(raw.column(j, cells), rows, firstGap[j]);
            }
            int gaps = firstGap[raw.columns()];
            return new Fills(firstGap, Arrays.copyOf(rows, gaps), new double[gaps]);
        }

        /** Appends the rows of a column's gaps, and returns the new end. */
        private static int listGaps(double[] column, char[] rows, int from) {
            int end = from;
            for (int i = 0; i < column.length; i++) {
                rows[end] = (char) i;
                end += Gaps.mark(column[i]);
            }
            return end;
        }

        int columns() {
            return firstGap.length - 1;
        }

        /** Returns where a column's cells start. The batch's marks, which follow its values, have none. */
        int start(int column) {
            return firstGap[Math.min(column, columns())];
        }

        private void take(double[] constants) {
            for (int j = 0; j < constants.length; j++) {
                Arrays.fill(values, firstGap[j], firstGap[j + 1], constants[j]);
            }
        }

        private void take(Matrix filled) {
            for (int j = 0; j < filled.columns(); j++) {
                for (int gap = firstGap[j]; gap < firstGap[j + 1]; gap++) {
                    values[gap] = filled.get(rows[gap], j);
                }
            }
        }
    }

    /** Fills at most {@link Batch#ROWS} rows. */
    public FilledBatch(Batch batch, CheckedImputer imputer) {
        this(batch, imputer, false);
    }

    FilledBatch(Batch batch, CheckedImputer imputer, boolean keepsColumns) {
        this(batch, imputer, Fills.of(batch.values(), imputer), keepsColumns, new Memory());
    }

    /** Puts a batch together again with the {@code fills} that the same imputer gave it earlier. */
    public FilledBatch(Batch batch, FittedImputer imputer, Fills fills, Memory memory) {
        this(batch, imputer, fills, false, memory);
    }

    private FilledBatch(Batch batch, FittedImputer imputer, Fills fills, boolean keepsColumns, Memory memory) {
        this.batch = batch;
        this.imputer = imputer;
        this.fills = fills;
        this.keepsColumns = keepsColumns;
        this.remembered = memory.answers;
    }

    public Batch batch() {
        return batch;
    }

    public Fills fills() {
        return fills;
    }

    /** Returns a filled column in a fresh array. */
    public double[] column(int column) {
        return withFills(column, batch.column(column));
    }

    /** Writes the same to {@code into}, which has one entry a row, and returns it. */
    public double[] column(int column, double[] into) {
        return withFills(column, batch.column(column, into));
    }

    private double[] withFills(int column, double[] values) {
        for (int gap = fills.start(column), end = fills.start(column + 1); gap < end; gap++) {
            values[fills.rows[gap]] = fills.values[gap];
        }
        return values;
    }

    /** Returns the working values of the given columns. The arrays may be shared: never change one. */
    public double[][] workingColumns(int[] columns, WorkingUnits working) {
        AtomicReferenceArray<double[]> kept = keepsColumns
                ? remember("columns", working.origins(), KeptColumns.class, () -> new KeptColumns(batch.width()))
                        .columns
                : new KeptColumns(batch.width()).columns;
        double[][] values = new double[columns.length][];
        for (int k = 0; k < columns.length; k++) {
            if (kept.get(columns[k]) == null) {
                kept.set(columns[k], working.column(this, columns[k]));
            }
            values[k] = kept.get(columns[k]);
        }
        return values;
    }

    private record KeptColumns(AtomicReferenceArray<double[]> columns) {
        KeptColumns(int width) {
            this(new AtomicReferenceArray<>(width));
        }
    }

    /** Writes {@code values}, one for each row, to {@code into} with zero wherever a column was observed, and returns it. */
    public double[] atGaps(int column, double[] values, double[] into) {
        Arrays.fill(into, 0);
        for (int gap = fills.start(column), end = fills.start(column + 1); gap < end; gap++) {
            into[fills.rows[gap]] = values[fills.rows[gap]];
        }
        return into;
    }

    /** Returns the rows in which a column was observed. */
    public BitSet observed(int column) {
        long[] gaps = new long[batch.size() / Long.SIZE + 1];
        for (int gap = fills.start(column), end = fills.start(column + 1); gap < end; gap++) {
            gaps[fills.rows[gap] / Long.SIZE] |= 1L << fills.rows[gap];
        }
        BitSet observed = BitSet.valueOf(gaps);
        observed.flip(0, batch.size());
        return observed;
    }

    /** Returns how many cells each row lacks. */
    public int[] gapCounts() {
        int[] counts = new int[batch.size()];
        for (char row : fills.rows) {
            counts[row]++;
        }
        return counts;
    }

    /** Returns the variance that filling adds to each row under coefficients in the user's units. */
    public double[] fillVariances(double[] coefficients, WorkingUnits working) {
        return remember(
                "variances",
                coefficients,
                double[].class,
                () -> fills.values.length == 0
                        ? new double[batch.size()]
                        : new FillDoubt(imputer, working.spreads()).variances(batch.values(), coefficients));
    }

    /** Returns the errors of the filled cells as seen from coefficients in the user's units. */
    public FillErrors fillErrors(double[] anchor, WorkingUnits working) {
        return remember(
                "errors",
                anchor,
                FillErrors.class,
                () -> new FillErrors(
                        fills,
                        new FillDoubt(imputer, working.spreads()).covariances(batch.values(), anchor),
                        anchor,
                        working.spreads(),
                        batch.size()));
    }

    /** Returns an answer that depends on the batch and the {@code question} alone. The last of each kind is kept. */
    public <T> T remember(String kind, double[] question, Class<T> type, Supplier<T> work) {
        Remembered known = remembered.get(kind);
        if (known == null || !Arrays.equals(known.question, question)) {
            known = new Remembered(question, work.get());
            remembered.put(kind, known);
        }
        return type.cast(known.answer);
    }
}
