package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;

/**
 * The sums within buckets on the problem's scale, divided by the total weight so that they add up to its means.
 *
 * @param residuals of the clear fit
 */
record BucketSums(double[][] scores, double[][] levels, double[] residuals, double[] weights, long rows) {
    static BucketSums of(UnitSums sums, Shortlist shortlist, Scaling scaling, double meanInformation) {
        int constant = shortlist.size();
        double toMean = meanInformation / Arrays.stream(sums.levels(constant)).sum();
        double[][] scores = new double[constant][];
        double[][] levels = new double[constant][];
        for (int entry = 0; entry < constant; entry++) {
            int term = shortlist.terms()[entry];
            double factor = scaling.factors()[term] * toMean;
            scores[entry] = centred(sums.scores(entry), sums.scores(constant), scaling.centres()[term], factor);
            levels[entry] = centred(sums.levels(entry), sums.levels(constant), scaling.centres()[term], factor);
        }
        return new BucketSums(
                scores,
                levels,
                centred(sums.scores(constant), sums.scores(constant), 0, toMean),
                centred(sums.levels(constant), sums.levels(constant), 0, toMean),
                scaling.rows());
    }

    private static double[] centred(double[] sums, double[] ofConstant, double centre, double factor) {
        double[] centred = new double[sums.length];
        Arrays.setAll(centred, bucket -> (sums[bucket] - centre * ofConstant[bucket]) * factor);
        return centred;
    }

    /** Returns the variance of an entry's coefficient times its own variance. */
    double sandwich(SweptGram fit, int entry) {
        double[] own = ownPart(scores, fit, entry);
        double mean = Arrays.stream(own).sum() / own.length;
        double squares = Kernels.dot(own, own, own.length) - own.length * mean * mean;
        double freedom = (own.length - 1.0) / own.length * Math.max(1, rows - fit.members().length) / rows;
        return fit.ownVariance(entry) > 0 && freedom > 0 ? squares / freedom / fit.ownVariance(entry) : 0;
    }

    /** Returns the sums of the part of an entry that the other members of a fit do not explain. */
    static double[] ownPart(double[][] sums, SweptGram fit, int entry) {
        double[] own = sums[entry].clone();
        for (int member : fit.members()) {
            if (member != entry) {
                Kernels.addScaled(-fit.regression(member, entry), sums[member], own, own.length);
            }
        }
        return own;
    }

    /** Returns the part of the mean product of two columns that lies between the buckets, given their sums. */
    double between(double[] left, double[] right) {
        return IntStream.range(0, weights.length)
                .mapToDouble(g -> weights[g] > 0 ? left[g] * right[g] / weights[g] : 0)
                .sum();
    }
}
