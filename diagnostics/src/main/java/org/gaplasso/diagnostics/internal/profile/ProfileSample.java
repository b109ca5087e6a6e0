package org.gaplasso.diagnostics.internal.profile;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;

/** Cuts a very tall table down to random rows, while a rarely observed column keeps enough of its own. */
final class ProfileSample {
    private static final int ROWS = 20_000;
    private static final int ROWS_PER_COLUMN = 1000;

    private ProfileSample() {}

    static Matrix of(Matrix values, List<SourceColumn> columns) {
        if (values.rows() <= ROWS) {
            return values;
        }
        // A row has one lot for all columns, so columns that are observed together keep the same rows.
        double[] lots = new SplittableRandom(0).doubles(values.rows()).toArray();
        double share = (double) ROWS / values.rows();
        List<SourceColumn> rare = columns.stream()
                .filter(column -> column.count() * share < ROWS_PER_COLUMN)
                .toList();
        return values.selectRows(IntStream.range(0, lots.length)
                .filter(row -> lots[row] < share
                        || rare.stream()
                                .anyMatch(column ->
                                        column.isObserved(row) && lots[row] * column.count() < ROWS_PER_COLUMN))
                .toArray());
    }
}
