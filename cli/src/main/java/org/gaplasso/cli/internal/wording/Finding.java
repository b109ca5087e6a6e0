package org.gaplasso.cli.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;

/**
 * What a result says about one term: a feature, its logarithm or its being missing.
 *
 * @param column the table column that it comes from
 * @param label that column's description, or nothing
 * @param isLevel whether it marks one of three or more levels of that column
 * @param coefficient zero if it was not selected
 * @param spread the feature's standard deviation
 * @param evidence empty if evidence was switched off
 */
public record Finding(
        String name,
        String column,
        String label,
        boolean isLevel,
        double coefficient,
        double spread,
        Optional<Result.Interval> interval,
        Optional<Evidence> evidence) {
    static final double LIKELY = 0.5;

    private static final int MOST_RIVALS = 3;

    /** Returns the change in the linear predictor for one standard deviation of the feature. */
    public double effect() {
        return coefficient * spread;
    }

    public boolean isSelected() {
        return coefficient != 0;
    }

    /** Returns a figure of its evidence; NaN without evidence. */
    public double figure(ToDoubleFunction<Evidence> figure) {
        return evidence.map(figure::applyAsDouble).orElse(Double.NaN);
    }

    public boolean isLikely() {
        return figure(Evidence::probability) >= LIKELY;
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
