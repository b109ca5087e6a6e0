package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a column's censored cells, with NaN for any other cell.
 *
 * @param lower what a cell lies above
 * @param upper what a cell lies below
 * @param assumed how many limits the file does not state
 */
record Censoring(double[] lower, double[] upper, int assumed) {
    boolean has(int row) {
        return !Double.isNaN(lower[row]) || !Double.isNaN(upper[row]);
    }

    int count() {
        return (int) IntStream.range(0, lower.length).filter(this::has).count();
    }

    /** Returns the cells with the limits of those columns that have any, which {@code limits} holds by their index. */
    static Matrix attach(Matrix cells, Map<Integer, Censoring> limits) {
        if (limits.isEmpty()) {
            return cells;
        }
        double[] none = new double[cells.rows()];
        Arrays.fill(none, Double.NaN);
        double[][] lower = new double[cells.columns()][];
        double[][] upper = new double[cells.columns()][];
        Arrays.fill(lower, none);
        Arrays.fill(upper, none);
        limits.forEach((j, column) -> {
            lower[j] = column.lower;
            upper[j] = column.upper;
        });
        return cells.withLimits(Matrix.wrapColumns(cells.rows(), lower), Matrix.wrapColumns(cells.rows(), upper));
    }

    /** Counts censored cells by column, for notices. */
    static final class Tally {
        private final Map<String, Long> cells = new LinkedHashMap<>();
        private final Map<String, Long> assumed = new LinkedHashMap<>();

        void add(String column, @Nullable Censoring limits) {
            if (limits != null) {
                cells.merge(column, (long) limits.count(), Long::sum);
                if (limits.assumed > 0) {
                    assumed.merge(column, (long) limits.assumed, Long::sum);
                }
            }
        }

        List<Notice> notices() {
            List<Notice> notices = new ArrayList<>();
            if (!cells.isEmpty()) {
                long total = cells.values().stream().mapToLong(Long::longValue).sum();
                notices.add(Notice.info(
                        "censored-cells",
                        "Read " + Phrases.count(total, "cell") + " as lying below or above a limit, not as "
                                + (total == 1 ? "a gap" : "gaps") + ", in " + list(cells) + "."));
            }
            if (!assumed.isEmpty()) {
                notices.add(Notice.warning(
                        "assumed-limits",
                        "Cells in " + list(assumed) + " name a limit without its value, so the nearest measured value"
                                + " stands in for it. If you know the limit, write it in the cells, as in <0.04."));
            }
            return notices;
        }

        private static String list(Map<String, Long> counts) {
            return Phrases.some(counts.entrySet().stream()
                    .map(count -> quote(count.getKey()) + " (" + count.getValue() + ")")
                    .toList());
        }
    }
}
