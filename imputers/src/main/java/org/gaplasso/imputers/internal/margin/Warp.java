package org.gaplasso.imputers.internal.margin;

/**
 * A rising map from a column's values x to a latent variable t = s·log(s·(x − origin)), which takes out its skew. With s
 * = 0 it is t = x.
 *
 * @param sign s: 1 for a long tail of high values, −1 for one of low values
 * @param nearest a new value nearer to the origin than this, or beyond it, is taken to be this near
 */
public record Warp(int sign, double origin, double nearest) {
    public static final Warp NONE = new Warp(0, 0, 0);

    /** Keeps the square of any expected value finite. */
    private static final double LARGEST_EXPONENT = 150;

    public boolean isNone() {
        return sign == 0;
    }

    public double latent(double value) {
        return sign == 0 ? value : sign * Math.log(Math.max(nearest, sign * (value - origin)));
    }

    public Interval latent(Interval limits) {
        return new Interval(
                sign > 0 && limits.lower() <= origin ? Double.NEGATIVE_INFINITY : latent(limits.lower()),
                sign < 0 && limits.upper() >= origin ? Double.POSITIVE_INFINITY : latent(limits.upper()));
    }

    /** Returns what is expected of x if t is normal, and x is within {@code limits}. */
    public Expected expect(double mean, double variance, Interval limits) {
        double spread = Math.sqrt(variance);
        Interval latent = latent(limits);
        Interval.Truncated truncated = latent.truncate(mean, spread);
        if (sign == 0) {
            return new Expected(truncated.mean(), truncated.variance(), 1);
        }
        // Weighting a normal density by exp(kt) moves its mean by k times its variance.
        double once = latent.truncate(mean + sign * variance, spread).logChance() - truncated.logChance();
        double twice = latent.truncate(mean + 2 * sign * variance, spread).logChance() - truncated.logChance();
        double distance = Math.exp(Math.min(LARGEST_EXPONENT, sign * mean + variance / 2 + once));
        double relative = Math.expm1(Math.min(LARGEST_EXPONENT, variance + twice - 2 * once));
        return new Expected(origin + sign * distance, distance * distance * Math.max(0, relative), distance);
    }
}
