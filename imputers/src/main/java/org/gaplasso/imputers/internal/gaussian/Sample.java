package org.gaplasso.imputers.internal.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.jspecify.annotations.Nullable;

/** Rows in standard units with zero in their gaps, grouped by pattern. */
record Sample(
        double[][] rows,
        List<Pattern> patterns,
        int width,
        @Nullable Responses responses) {
    /** Work is split into this many parts whatever the thread count, so that sums round the same way. */
    static final int LANES = 8;

    static Sample of(Matrix table, Units units) {
        return ofStandard(units.standardize(table), table.columns());
    }

    /** Takes over rows in standard units that have NaN in their gaps. */
    static Sample ofStandard(double[][] rows, int width) {
        return new Sample(rows, Pattern.extract(rows), width, null);
    }

    Sample with(Responses given) {
        return new Sample(rows, patterns, width, given);
    }

    int size() {
        return rows.length;
    }

    /** Gives each lane's number and patterns to {@code work}. */
    void forEachLane(Workers workers, BiConsumer<Integer, List<Pattern>> work) {
        int count = patterns.size();
        workers.forEach(
                LANES, lane -> work.accept(lane, patterns.subList(lane * count / LANES, (lane + 1) * count / LANES)));
    }

    /** Returns a copy of the cells, column by column. */
    double[][] columns() {
        return transpose(rows, width);
    }

    static double[][] transpose(double[][] rows, int width) {
        double[][] columns = new double[width][rows.length];
        for (int i = 0; i < rows.length; i++) {
            scatter(rows[i], columns, i);
        }
        return columns;
    }

    private static void scatter(double[] row, double[][] columns, int position) {
        for (int j = 0; j < row.length; j++) {
            columns[j][position] = row[j];
        }
    }

    /** Returns the products of all pairs of columns, and of a last column of ones. */
    double[][] gram(Workers workers) {
        double[][] columns = Arrays.copyOf(columns(), width + 1);
        columns[width] = new double[rows.length];
        Arrays.fill(columns[width], 1);
        return Kernels.gram(columns, workers);
    }

    /** Returns about {@code count} rows, evenly spread among those with gaps. */
    List<Pattern> someWithGaps(int count) {
        List<Pattern> incomplete = patterns.stream()
                .filter(pattern -> pattern.missing().length > 0)
                .toList();
        int stride = Math.max(
                1,
                incomplete.stream().mapToInt(pattern -> pattern.rows().size()).sum() / count);
        List<Pattern> some = new ArrayList<>();
        int seen = 0;
        for (Pattern pattern : incomplete) {
            List<Integer> kept = new ArrayList<>();
            for (Integer row : pattern.rows()) {
                if (seen++ % stride == 0) {
                    kept.add(row);
                }
            }
            if (!kept.isEmpty()) {
                some.add(new Pattern(pattern.missing(), kept));
            }
        }
        return some;
    }

    /** Returns, for each column, the rows that lack it. */
    int[][] gapsByColumn() {
        int[] counts = new int[width];
        patterns.forEach(pattern -> Arrays.stream(pattern.missing())
                .forEach(j -> counts[j] += pattern.rows().size()));
        int[][] gaps = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (Pattern pattern : patterns) {
            for (int row : pattern.rows()) {
                for (int j : pattern.missing()) {
                    gaps[j][gaps[j].length - counts[j]--] = row;
                }
            }
        }
        return gaps;
    }
}
