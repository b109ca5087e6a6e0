package org.gaplasso.internal.evidence;

import java.util.List;
import org.gaplasso.Evidence;

/** The one implementation of {@link Evidence}. */
public record FeatureEvidence(
        Status status,
        double probability,
        String reason,
        double selectionFrequency,
        double observedShare,
        double detectableEffect,
        List<String> rivals)
        implements Evidence {

    /** Returns the evidence for a term that took no part in the fit. */
    public static Evidence unusable(double observedShare, boolean varies) {
        String reason = observedShare == 0 ? "never observed" : varies ? "a level of one or two rows" : "constant";
        return new FeatureEvidence(
                Status.UNDETERMINED, 0, reason, 0, observedShare, Double.POSITIVE_INFINITY, List.of());
    }
}
