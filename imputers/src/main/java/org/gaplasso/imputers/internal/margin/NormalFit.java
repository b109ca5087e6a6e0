package org.gaplasso.imputers.internal.margin;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The most likely normal distribution for a column's warped values, of which some are known only to lie in intervals.
 *
 * @param logLikelihood of the values on their own scale, so that warps can be compared
 */
public record NormalFit(Warp warp, double mean, double spread, double logLikelihood) {
    private static final int MOST_STEPS = 300;
    private static final double SETTLED = 1e-4;
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    /** Fits by EM. The observed values must not all be equal. */
    static NormalFit of(Warp warp, double[] observed, Map<Interval, Integer> censored) {
        double first = warp.latent(observed[0]);
        double sum = 0;
        double squares = 0;
        for (double value : observed) {
            double deviation = warp.latent(value) - first;
            sum += deviation;
            squares += deviation * deviation;
        }
        int count = observed.length;
        double centre = first + sum / count;
        double scatter = Math.max(0, squares - sum * sum / count);
        Map<Interval, Integer> intervals = new LinkedHashMap<>();
        censored.forEach((limits, cells) -> intervals.merge(warp.latent(limits), cells, Integer::sum));
        double mean = centre;
        double spread = Math.sqrt(scatter / count);
        for (int step = 1; ; step++) {
            double cells = count;
            double shift = count * (centre - mean);
            double total = scatter + shift * (centre - mean);
            double logLikelihood = -warp.sign() * count * centre
                    - (count * (LOG_TWO_PI + 2 * Math.log(spread)) + total / (spread * spread)) / 2;
            for (Map.Entry<Interval, Integer> group : intervals.entrySet()) {
                Interval.Truncated within = group.getKey().truncate(mean, spread);
                double deviation = within.mean() - mean;
                cells += group.getValue();
                shift += group.getValue() * deviation;
                total += group.getValue() * (within.variance() + deviation * deviation);
                logLikelihood += group.getValue() * within.logChance();
            }
            shift /= cells;
            double next = Math.sqrt(total / cells - shift * shift);
            if (step == MOST_STEPS || !(Math.abs(shift) + Math.abs(next - spread) > SETTLED * spread)) {
                return new NormalFit(warp, mean, spread, logLikelihood);
            }
            mean += shift;
            spread = next;
        }
    }
}
