package org.gaplasso.internal.evidence;

import java.util.List;
import java.util.Map;
import org.gaplasso.Evidence;
import org.gaplasso.Result;

/** All the evidence of a fit. Maps are by name, in column order. */
public record Verdicts(
        Map<String, Evidence> terms,
        Map<String, Result.Interval> intervals,
        Map<String, Result.ColumnEvidence> columns,
        List<Result.FeatureSet> sets) {
    public static final Verdicts NONE = new Verdicts(Map.of(), Map.of(), Map.of(), List.of());
}
