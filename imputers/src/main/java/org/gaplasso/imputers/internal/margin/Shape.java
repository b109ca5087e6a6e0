package org.gaplasso.imputers.internal.margin;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Matrix;

/** What one column looks like: its extremes in the whole table, and the rest in a sample of the rows. */
public final class Shape {
    /** In standard deviations from the mean: how far a fill may be expected to stray. */
    private static final double REACH = 5;
    /** An extreme that this share of the cells sit on is taken for a bound. */
    private static final double PILE = 0.01;

    private static final int FEWEST_IN_PILE = 3;

    private final Interval extremes;
    private final boolean hasGaps;
    private final double[] observed;
    private final Map<Interval, Integer> censored = new LinkedHashMap<>();
    private final Optional<Levels> levels;
    private final double mean;
    private final double spread;
    private final double skewness;

    public Shape(Matrix table, Matrix sample, int column) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double poisoned = 0;
        for (double cell : table.column(column)) {
            least = cell < least ? cell : least;
            most = cell > most ? cell : most;
            poisoned *= cell;
        }
        extremes = new Interval(least, most);
        hasGaps = Double.isNaN(poisoned);
        observed = withoutGaps(sample.column(column));
        for (int row = 0; sample.hasLimits() && row < sample.rows(); row++) {
            if (sample.isCensored(row, column)) {
                censored.merge(Interval.of(sample, row, column), 1, Integer::sum);
            }
        }
        levels = censored.isEmpty() ? Levels.of(observed) : Optional.empty();
        mean = observed.length == 0 ? 0 : observed[0] + moment(observed[0], 1, 1);
        spread = Math.sqrt(moment(mean, 1, 2));
        skewness = spread > 0 ? moment(mean, spread, 3) : 0;
    }

    private static double[] withoutGaps(double[] cells) {
        int count = 0;
        for (double cell : cells) {
            cells[count] = cell;
            count += Double.isNaN(cell) ? 0 : 1;
        }
        return Arrays.copyOf(cells, count);
    }

    private double moment(double origin, double unit, int power) {
        double sum = 0;
        for (double cell : observed) {
            double deviation = (cell - origin) / unit;
            sum += deviation * (power > 1 ? deviation : 1) * (power > 2 ? deviation : 1);
        }
        return sum / Math.max(1, observed.length);
    }

    public boolean hasGaps() {
        return hasGaps;
    }

    /** Returns whether the sample has censored cells, and enough others to fit a distribution to. */
    public boolean isCensored() {
        return !censored.isEmpty() && spread > 0;
    }

    public Optional<Levels> levels() {
        return levels;
    }

    /** Returns the normal distribution of the values as they are. The column must have a spread. */
    public NormalFit unwarped() {
        return NormalFit.of(Warp.NONE, observed, censored);
    }

    /** Returns the warp that suits the column, if one makes it clearly more normal. */
    public Optional<NormalFit> warped() {
        return spread > 0 && levels.isEmpty()
                ? new WarpSearch(observed, censored, known(), mean).best(skewness)
                : Optional.empty();
    }

    /** Returns the extremes, widened to the limits that some cells lie beyond. */
    private Interval known() {
        double least = extremes.lower();
        double most = extremes.upper();
        for (Interval limits : censored.keySet()) {
            least = Math.min(least, limits.upper());
            most = Math.max(most, limits.lower());
        }
        return new Interval(least, most);
    }

    /**
     * Returns what the column can hold: nothing negative where nothing is, at most 1 in a column of shares, and nothing
     * beyond an extreme on which cells pile up. Levels and warped values stay within their extremes.
     */
    public Interval range(Warp warp) {
        if (!(spread > 0)) {
            return Interval.ANYWHERE;
        }
        boolean closed = levels.isPresent() || !warp.isNone();
        Interval known = known();
        boolean openBelow = censored.keySet().stream().anyMatch(limits -> limits.lower() < extremes.lower());
        boolean openAbove = censored.keySet().stream().anyMatch(limits -> limits.upper() > extremes.upper());
        boolean positive = extremes.lower() >= 0 && censored.keySet().stream().allMatch(limits -> limits.upper() > 0);
        boolean shares = positive && known.upper() <= 1 && known.upper() > 0.5 && !openAbove;
        double lowest = positive ? 0 : Double.NEGATIVE_INFINITY;
        double highest = shares ? 1 : Double.POSITIVE_INFINITY;
        return new Interval(
                !openBelow && (closed || pilesUp(observed, extremes.lower())) ? extremes.lower() : lowest,
                !openAbove && (closed || pilesUp(observed, extremes.upper())) ? extremes.upper() : highest);
    }

    static boolean pilesUp(double[] observed, double value) {
        int count = 0;
        for (double cell : observed) {
            count += cell == value ? 1 : 0;
        }
        return count >= Math.max(FEWEST_IN_PILE, PILE * observed.length);
    }

    /** Returns whether the fills of a normal margin might leave the column's range. */
    public boolean isBounded() {
        Interval standard = range(Warp.NONE).standardized(mean, spread);
        return standard.lower() > -REACH || standard.upper() < REACH;
    }
}
