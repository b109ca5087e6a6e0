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

    public boolean isNormal() {
        return !isCurved() && range.isAnywhere();
    }

    /** Returns whether an expected value depends on the latent variance too. */
    public boolean isCurved() {
        return levels != null || !warp.isNone();
    }

    public Margin with(Levels given) {
        return new Margin(Warp.NONE, range, given);
    }

    /** Returns what is expected of a cell within {@code limits} whose latent variable has this mean and variance. */
    public Expected expect(double mean, double variance, Interval limits) {
        Expected free;
        if (limits.isAnywhere()) {
            free = levels == null ? warp.expect(mean, variance, limits) : levels.expect(mean, variance);
        } else {
            // A concentration below a limit is still above zero.
            Interval possible = new Interval(range.clamp(limits.lower()), range.clamp(limits.upper()));
            free = warp.expect(mean, variance, possible.lower() < possible.upper() ? possible : limits);
        }
        double halfWidth = (range.upper() - range.lower()) / 2;
        return new Expected(
                limits.clamp(range.clamp(free.value())),
                Math.min(free.variance(), halfWidth * halfWidth),
                free.slope());
    }
}
