package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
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
        double[][] rows = units.standardize(table);
        return new Sample(rows, Pattern.extract(rows), table.columns(), null);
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
