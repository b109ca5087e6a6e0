package org.gaplasso.cli.internal.wording;

import java.util.List;
import java.util.Optional;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;

/**
 * What a result says about one feature.
 *
 * @param coefficient zero if it was not selected
 * @param spread the feature's standard deviation
 * @param evidence empty if evidence was switched off
 */
public record Finding(String name, double coefficient, double spread, Optional<Evidence> evidence) {
    private static final int MOST_RIVALS = 3;

    /** Returns the change in the response for one standard deviation of the feature. */
    public double effect() {
        return coefficient * spread;
    }

    public boolean is(Status status) {
        return evidence.filter(found -> found.status() == status).isPresent();
    }

    /** Returns the reason for the status, with the rivals if it does not name them itself. */
    public String reason() {
        String reason = evidence.map(Evidence::reason).orElse("");
        List<String> rivals = evidence.map(Evidence::rivals).orElse(List.of());
        return rivals.isEmpty() || reason.contains(rivals.get(0))
                ? reason
                : reason + "; hard to tell from " + Names.list(rivals, MOST_RIVALS);
    }
}
