package org.gaplasso.internal.evidence;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.gaplasso.Result;

/**
 * One coefficient by Rubin's rules. Over M copies its variance is W + (1 + 1/M)·B, where W is the mean of the copies' own
 * variances and B the variance of their estimates.
 *
 * @param missingInformation the share of that variance which the gaps cause
 */
public record Pooled(double estimate, double variance, double missingInformation, int copies) {
    public static Pooled of(double[] estimates, double[] variances) {
        int copies = estimates.length;
        double mean = Arrays.stream(estimates).sum() / copies;
        double between =
                Arrays.stream(estimates).map(value -> Math.pow(value - mean, 2)).sum() / (copies - 1);
        double ofGaps = (1 + 1.0 / copies) * between;
        double total = Arrays.stream(variances).sum() / copies + ofGaps;
        return new Pooled(mean, total, total > 0 ? ofGaps / total : 0, copies);
    }

    /** Returns the 95% interval with Barnard and Rubin's (1999) degrees of freedom, given those of a table without gaps. */
    public Result.Interval interval(double completeFreedom) {
        double observed = completeFreedom * (completeFreedom + 1) / (completeFreedom + 3) * (1 - missingInformation);
        double freedom = 1 / (missingInformation * missingInformation / (copies - 1) + 1 / observed);
        double reach =
                new TDistribution(null, Math.max(1, freedom)).inverseCumulativeProbability(0.975) * Math.sqrt(variance);
        return new Result.Interval(estimate - reach, estimate + reach);
    }
}
