package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Imputer;

/** Leaves out the rows that an imputer does not want fitted. */
final class KeptRows {
    private KeptRows() {}

    /** Returns nothing if all rows stay. */
    static Optional<Input> of(Input input, Run run) {
        return input.rows().inMemory().flatMap(rows -> positions(rows.all().values(), input.features(), run)
                .map(kept -> input.keeping(rows, kept)));
    }

    private static Optional<int[]> positions(Matrix values, List<Feature> features, Run run) {
        Named<Imputer> imputer = run.plan().imputer();
        Run named = run.withNames(features.stream().map(Feature::column).toList());
        Optional<int[]> kept = imputer.blame().call(() -> imputer.plugin().rowsToFit(values, named));
        kept.ifPresent(rows -> requireRows(imputer.blame(), rows, values.rows()));
        return kept.filter(rows -> rows.length < values.rows());
    }

    static void requireRows(Blame blame, int[] rows, int count) {
        if (rows.length < Math.min(2, count)
                || IntStream.range(0, rows.length)
                        .anyMatch(k -> rows[k] >= count || rows[k] <= (k == 0 ? -1 : rows[k - 1]))) {
            throw blame.broken("chose rows that are not two or more ascending positions in the table");
        }
    }
}
