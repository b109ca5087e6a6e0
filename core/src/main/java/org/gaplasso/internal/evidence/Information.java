package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;

/**
 * How much less the table says about each term than independent rows of equal noise would.
 *
 * <p>A term's evidence is its score: the residuals times the part of the term that the clear terms do not explain. The
 * sandwich estimate takes the score's variance from how it varies between rows or groups. With few groups that is too
 * erratic alone, so it is also worked out for a model in which each group has a level of its own. Either way, a column
 * that is constant within groups counts as having one value a group.
 *
 * @param noise the errors that the inflations refer to
 * @param inflations for each entry of the shortlist, by what to multiply its coefficient's variance
 */
record Information(ErrorLevel noise, double[] inflations) {
    /** In squared standard errors: what a term must show before it may explain differences between groups. */
    private static final double ESTABLISHED = 12;

    static Information of(Facts facts, Shortlist shortlist, Scaling scaling) {
        UnitSums sums = scaling.unitSums()
                .apply(
                        shortlist.terms(),
                        shortlist.clearCoefficients(facts.names().size()));
        Sums scaled = Sums.of(sums, shortlist, scaling, facts.meanInformation());
        SweptGram clear = shortlist.fit(shortlist.clear());
        if (!sums.holdsGroups()) {
            double unit = facts.noise().ofCoefficient(clear) * facts.noise().rows() / scaling.rows();
            return new Information(
                    facts.noise(), each(shortlist, entry -> Math.max(1, scaled.sandwich(clear, entry) / unit)));
        }
        // Among a few groups, chance columns soak up the very differences by which they would be judged. So the terms
        // are
        // let in one round after another, each judged against all that those before it leave.
        SweptGram established = shortlist.fit(
                Arrays.stream(shortlist.clear()).filter(shortlist::isForced).toArray());
        while (true) {
            GroupNoise groups =
                    GroupNoise.of(scaled, clear, established, facts.noise().variance());
            int[] admitted = Arrays.stream(shortlist.clear())
                    .filter(entry -> !established.contains(entry)
                            && Shortlist.gain(established, entry) > ESTABLISHED * groups.ofCoefficient(entry))
                    .toArray();
            if (Arrays.stream(admitted).filter(established::add).toArray().length == 0) {
                double unit = groups.variance / scaling.rows();
                return new Information(
                        new ErrorLevel(
                                facts.noise().rows(),
                                OptionalDouble.of(groups.variance),
                                facts.noise().total()),
                        each(
                                shortlist,
                                entry -> Math.max(groups.ofCoefficient(entry), scaled.sandwich(established, entry))
                                        / unit));
            }
        }
    }

    private static double[] each(Shortlist shortlist, IntToDoubleFunction inflation) {
        return IntStream.range(0, shortlist.size())
                .mapToDouble(inflation)
                .map(value -> value > 0 ? value : 1)
                .toArray();
    }

    /**
     * The sums within buckets on the problem's scale, divided by the total weight so that they add up to its means.
     *
     * @param residuals of the clear fit
     */
    private record Sums(double[][] scores, double[][] levels, double[] residuals, double[] weights, long rows) {
        static Sums of(UnitSums sums, Shortlist shortlist, Scaling scaling, double meanInformation) {
            int constant = shortlist.size();
            double toMean =
                    meanInformation / Arrays.stream(sums.levels(constant)).sum();
            double[][] scores = new double[constant][];
            double[][] levels = new double[constant][];
            for (int entry = 0; entry < constant; entry++) {
                int term = shortlist.terms()[entry];
                double factor = scaling.factors()[term] * toMean;
                scores[entry] = centred(sums.scores(entry), sums.scores(constant), scaling.centres()[term], factor);
                levels[entry] = centred(sums.levels(entry), sums.levels(constant), scaling.centres()[term], factor);
            }
            return new Sums(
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
    }

    /**
     * The residuals of a fit as a level for each group plus noise for each row, by the method of moments.
     *
     * @param between the variance of the levels, raised for how few groups it was measured on
     */
    private record GroupNoise(Sums sums, SweptGram fit, double variance, double within, double between) {
        static GroupNoise of(Sums sums, SweptGram clear, SweptGram fit, OptionalDouble known) {
            int groups = sums.weights.length;
            double[] residuals = sums.residuals.clone();
            for (int entry : clear.members()) {
                double change = clear.coefficient(entry) - (fit.contains(entry) ? fit.coefficient(entry) : 0);
                Kernels.addScaled(change, sums.levels[entry], residuals, groups);
            }
            double total = known.isPresent() ? known.getAsDouble() + fit.residual() - clear.residual() : fit.residual();
            total = Math.max(total, 1e-12 * clear.residual() + Double.MIN_NORMAL);
            double ofMeans = overWeights(residuals, residuals, sums.weights);
            double freedom = groups - 1;
            for (int member : fit.members()) {
                double[] own = Sums.ownPart(sums.levels, fit, member);
                freedom -= overWeights(own, sums.levels[member], sums.weights) / fit.ownVariance(member);
            }
            freedom = Math.max(0.5, freedom);
            double withinFreedom = sums.rows - 1 - fit.members().length - freedom;
            double within =
                    withinFreedom >= 1 ? Math.max(0.01 * total, total - ofMeans) * sums.rows / withinFreedom : total;
            double weight = Arrays.stream(sums.weights).sum();
            double evenness = (1 - Kernels.dot(sums.weights, sums.weights, groups) / (weight * weight))
                    * groups
                    / Math.max(1, groups - 1);
            double between = Math.max(0, ofMeans - within * freedom / sums.rows)
                    * groups
                    / (freedom * weight * Math.max(evenness, 1e-6));
            // About the square of Student's 97.5% quantile over the normal one's.
            double forFewGroups = 1 + 2.5 / Math.max(0.1, freedom - 1.3);
            return new GroupNoise(sums, fit, total, within, between * forFewGroups);
        }

        private static double overWeights(double[] left, double[] right, double[] weights) {
            return IntStream.range(0, weights.length)
                    .mapToDouble(g -> weights[g] > 0 ? left[g] * right[g] / weights[g] : 0)
                    .sum();
        }

        /** Returns the variance of an entry's coefficient times its own variance. */
        double ofCoefficient(int entry) {
            double[] own = Sums.ownPart(sums.levels, fit, entry);
            double shared = fit.ownVariance(entry) > 0
                    ? Kernels.dot(own, own, own.length) / fit.ownVariance(entry)
                    : 1.0 / own.length;
            return within / sums.rows + between * shared;
        }
    }
}
