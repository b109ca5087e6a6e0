package org.gaplasso.imputers.internal.margin;

import java.util.Random;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.gaplasso.data.Matrix;

/** What a cell is known to lie within, and what that does to a normal variable. Either end may be infinite. */
public record Interval(double lower, double upper) {
    public static final Interval ANYWHERE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    /** In standard deviations: a limit beyond this cuts off nothing. */
    private static final double FAR = 8;
    /** In standard deviations: below this, a spread would be lost in rounding. */
    private static final double NARROW = 1e-3;

    /** A normal variable's mean and variance given that it is in the interval, and the log of the chance that it is. */
    public record Truncated(double mean, double variance, double logChance) {}

    /** Returns the limits of a cell. */
    public static Interval of(Matrix table, int row, int column) {
        return new Interval(table.lowerLimit(row, column), table.upperLimit(row, column));
    }

    public boolean isAnywhere() {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    /** Returns the nearest value within the interval. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** Returns the interval in units of {@code spread} from {@code mean}. */
    public Interval standardized(double mean, double spread) {
        return new Interval((lower - mean) / spread, (upper - mean) / spread);
    }

    /** Restricts a normal variable to the interval. It stays accurate however far in a tail that is. */
    public Truncated truncate(double mean, double spread) {
        double from = (lower - mean) / spread;
        double to = (upper - mean) / spread;
        boolean mirrored = from > -to;
        Truncated standard = mirrored ? truncateStandard(-to, -from) : truncateStandard(from, to);
        return new Truncated(
                mean + (mirrored ? -spread : spread) * standard.mean,
                spread * spread * standard.variance,
                standard.logChance);
    }

    /** For a + b ≤ 0. Everything is relative to the density at b, so that nothing underflows. */
    private static Truncated truncateStandard(double a, double b) {
        if (b > FAR) {
            return new Truncated(0, 1, 0);
        }
        double logDensity = -b * b / 2 - LOG_ROOT_TWO_PI;
        if (b - a < NARROW) {
            return new Truncated((a + b) / 2, NARROW * NARROW, logDensity + Math.log(NARROW));
        }
        double density = a == Double.NEGATIVE_INFINITY ? 0 : Math.exp((b - a) * (b + a) / 2);
        double chance = millsRatio(b) - (density > 0 ? density * millsRatio(a) : 0);
        double mean = (density - 1) / chance;
        double variance = 1 + ((density > 0 ? a * density : 0) - b) / chance - mean * mean;
        return new Truncated(mean, Math.max(NARROW * NARROW, Math.min(1, variance)), logDensity + Math.log(chance));
    }

    /** Returns Φ(x)/φ(x). */
    private static double millsRatio(double x) {
        return ROOT_HALF_PI * Erfcx.value(-x / ROOT_TWO);
    }

    /** Draws a normal variable that lies in the interval. */
    public double draw(double mean, double spread, Random random) {
        double from = (lower - mean) / spread / ROOT_TWO;
        double to = (upper - mean) / spread / ROOT_TWO;
        double side = from > -to ? 1 : -1;
        double share = random.nextDouble();
        double drawn = side * InverseErfc.value(share * Erfc.value(side * from) + (1 - share) * Erfc.value(side * to));
        return clamp(Double.isFinite(drawn) ? mean + spread * ROOT_TWO * drawn : mean);
    }
}
