package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.evidence.FeatureEvidence;
import org.gaplasso.internal.evidence.GapTally;
import org.gaplasso.internal.evidence.Judge;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.WorkingUnits;

/** Collects from a fit what the {@link Judge} needs, and covers the columns that never took part. */
final class EvidenceGathering {
    /** In standard deviations: how far two ways of summing a mean may differ. */
    private static final double ROUNDING = 1e-9;

    private EvidenceGathering() {}

    static Map<String, Evidence> of(Fit fit, RowBlocks blocks, double[] frequencies) {
        FilledTable table = fit.table();
        Columns columns = table.columns();
        double rows = table.rows().count();
        int[] support = fit.linear().support();
        boolean intercept = table.run().plan().general().get(Plan.INTERCEPT);
        List<Evidence> judged = Judge.all(new Judge.Case(
                table.run().names(),
                fit.scaled().problem(),
                table.effectiveRows(table.rows().count()) / GroupEffect.of(fit, blocks),
                fit.linear(),
                fit.scaled().scales(),
                table.working().spreads(),
                columns.ofUsable(column -> column.count() / rows),
                frequencies,
                columns.duplicates(),
                table.filled()
                        .tally(new GapTally(
                                table.working(), fit.weighting(), support, filledMembers(table, support), intercept)),
                table.run().workers()));
        Map<String, Evidence> byName = new LinkedHashMap<>();
        for (int j = 0; j < columns.features().size(); j++) {
            int position = Arrays.binarySearch(columns.usable(), j);
            ColumnSummary summary = columns.summaries().get(j);
            byName.put(
                    columns.features().get(j).name(),
                    position >= 0 ? judged.get(position) : FeatureEvidence.unusable(summary.count() / rows));
        }
        return byName;
    }

    /** Returns the members with a filled cell that is not zero in working units, as far as that is known beforehand. */
    private static int[] filledMembers(FilledTable table, int[] support) {
        WorkingUnits working = table.working();
        double[] counts = table.columns().ofUsable(ColumnSummary::count);
        Optional<double[]> constants = table.learned().imputer().constants(working.width());
        return IntStream.range(0, support.length)
                .filter(member -> {
                    int j = support[member];
                    boolean atOrigin = constants.isPresent()
                            && Math.abs(constants.get()[j] - working.origins()[j]) < ROUNDING * working.spreads()[j];
                    return counts[j] < table.rows().count() && !atOrigin;
                })
                .toArray();
    }
}
