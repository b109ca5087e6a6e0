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
 * @param baseline what a selected term's effect is measured against; nothing for a plain number
 * @param isReversed whether it was selected, and taken alone clearly points against its coefficient
 * @param coefficient zero if it was not selected
 * @param spread the feature's standard deviation
 * @param evidence empty if evidence was switched off
 */
public record Finding(
        String name,
        String column,
        String label,
        String baseline,
        boolean isReversed,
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

    /** A feature without a probability is neither likely nor unlikely. */
    public boolean isUnlikely() {
        return figure(Evidence::probability) < LIKELY;
    }

    /** Returns whether its interval holds effects of both signs. */
    boolean couldGoEitherWay() {
        return interval.filter(ends -> ends.lower() < 0 && ends.upper() > 0).isPresent();
    }

    /** Returns whether its interval ends at its coefficient, which the evidence alone would have left outside. */
    boolean hasStretchedInterval() {
        return interval.filter(ends -> ends.lower() == coefficient || ends.upper() == coefficient)
                .isPresent();
    }

    /** Cuts a long name. A level's column gives way first, since the level is what tells its rows apart. */
    public String shortName(int longest) {
        if (!name.startsWith(column + "=")) {
            return Names.shortened(name, longest);
        }
        int forColumn = Math.min(column.codePointCount(0, column.length()), longest / 3);
        String level = Names.shortened(name.substring(column.length() + 1), longest - 1 - forColumn);
        return Names.shortened(column, longest - 1 - level.codePointCount(0, level.length())) + "=" + level;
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
