package org.gaplasso.imputers.internal.margin;

import org.jspecify.annotations.Nullable;

/**
 * How a column's values follow from its latent normal variable.
 *
 * @param range what the column can hold
 * @param levels if not null, the column is not warped, and its fills are averages of these
 */
public record Margin(Warp warp, Interval range, @Nullable Levels levels) {
    public static final Margin NORMAL = new Margin(Warp.NONE, Interval.ANYWHERE, null);

    /** Returns whether an expected value depends on the latent variance too. */
    public boolean isCurved() {
        return levels != null || !warp.isNone();
    }

    public Margin with(Levels given) {
        return new Margin(Warp.NONE, range, given);
    }

    /** Returns what is expected of a cell within {@code limits} whose latent variable has this mean and variance. */
    public Expected expect(double mean, double variance, Interval limits) {
        Expected free = levels != null && limits.equals(Interval.ANYWHERE)
                ? levels.expect(mean, variance)
                : warp.expect(mean, variance, limits);
        double halfWidth = (range.upper() - range.lower()) / 2;
        return new Expected(
                limits.clamp(range.clamp(free.value())),
                Math.min(free.variance(), halfWidth * halfWidth),
                free.slope());
    }
}
