package org.gaplasso.experiments.internal.score;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A figure with its 95% interval, whose ends are NaN if one trial is all there is to go by. */
public record Estimate(double value, double low, double high) {
    private static final double UPPER_TAIL = 0.975;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /**
     * The mean of J values, ± t · s · √(1/J + overlap). The overlap is Nadeau and Bengio's correction for folds that
     * share training rows: the ratio of held-out to training rows.
     */
    static Estimate mean(double[] values, double overlap) {
        double mean = StatUtils.mean(values);
        if (values.length < 2) {
            return new Estimate(mean, Double.NaN, Double.NaN);
        }
        double quantile = new TDistribution(values.length - 1).inverseCumulativeProbability(UPPER_TAIL);
        double margin = quantile * Math.sqrt(StatUtils.variance(values) * (1.0 / values.length + overlap));
        return new Estimate(mean, mean - margin, mean + margin);
    }

    /** Wilson's interval for a share of {@code count} independent cases. */
    static Estimate share(double share, double count) {
        double pull = NORMAL_QUANTILE * NORMAL_QUANTILE / count;
        double centre = (share + pull / 2) / (1 + pull);
        double margin = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        return new Estimate(share, share == 0 ? 0 : centre - margin, share == 1 ? 1 : centre + margin);
    }

    /**
     * The share Σ hits / Σ cases over trials. Cases of one trial tend to go together, so Wilson's interval is taken at
     * the smaller count that would give the variance seen between trials.
     */
    static Estimate pooled(double[] hits, double[] cases) {
        double count = StatUtils.sum(cases);
        double share = StatUtils.sum(hits) / count;
        double[] excess = MathArrays.ebeSubtract(hits, MathArrays.scale(share, cases));
        double variance = hits.length * StatUtils.variance(excess) / (count * count);
        return share(share, variance > 0 ? Math.min(count, share * (1 - share) / variance) : count);
    }

    Estimate within(double least, double most) {
        return new Estimate(value, Math.max(least, low), Math.min(most, high));
    }
}
