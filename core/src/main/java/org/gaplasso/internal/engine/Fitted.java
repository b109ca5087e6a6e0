package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gaplasso.Result;
import org.gaplasso.internal.evidence.Verdicts;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.rows.LocalRows;

/**
 * A fit in the way that its imputer asks for: of the filled table, pooled over copies, or with submodels.
 *
 * @param intervals by name, those that replace the evidence's own
 */
record Fitted(Fit fit, Map<String, Result.Interval> intervals, Submodels submodels) {
    static Fitted of(FilledTable table, boolean logsTarget) {
        int copies = Copies.wanted(table.run());
        Fitted whole = copies > 0 && table.columns().missingShare() > 0
                ? Pooling.of(table, copies)
                : new Fitted(Fit.of(table), Map.of(), Submodels.NONE);
        return new Fitted(whole.fit, whole.intervals, PatternFits.of(table, logsTarget));
    }

    /** Returns the evidence with these intervals. They take rows to be alike and independent, so otherwise they only widen it. */
    Verdicts amended(Verdicts verdicts) {
        if (intervals.isEmpty()) {
            return verdicts;
        }
        LocalRows rows = fit.table().localRows();
        boolean plain = rows.units() == rows.count()
                && Arrays.stream(rows.all().weights()).distinct().count() == 1;
        Map<String, Result.Interval> all = new LinkedHashMap<>(verdicts.intervals());
        intervals.forEach((name, own) -> all.computeIfPresent(
                name,
                (same, other) -> plain
                        ? own
                        : new Result.Interval(
                                Math.min(own.lower(), other.lower()), Math.max(own.upper(), other.upper()))));
        return new Verdicts(verdicts.terms(), Collections.unmodifiableMap(all), verdicts.columns(), verdicts.sets());
    }
}
