package org.gaplasso.internal.evidence;

import java.util.List;
import org.gaplasso.Evidence;

/** The one implementation of {@link Evidence}. */
public record FeatureEvidence(
        Status status,
        String reason,
        double selectionFrequency,
        double observedShare,
        double detectableEffect,
        List<String> rivals)
        implements Evidence {
    /** Returns the evidence for a column that is constant or never observed. */
    public static Evidence unusable(double observedShare) {
        String reason = observedShare == 0 ? "never observed" : "constant";
        return new FeatureEvidence(Status.UNDETERMINED, reason, 0, observedShare, Double.POSITIVE_INFINITY, List.of());
    }
}
