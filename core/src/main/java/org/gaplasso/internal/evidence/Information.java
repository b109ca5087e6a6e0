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
 * @param withinGroups each entry's {@link WithinGroups} strength; zero without groups
 */
record Information(ErrorLevel noise, double[] inflations, double[] withinGroups) {
    /** In squared standard errors: what a term must show before it may explain differences between groups. */
    private static final double ESTABLISHED = 12;

    static Information of(Facts facts, Shortlist shortlist, Scaling scaling) {
        UnitSums sums = scaling.unitSums()
                .apply(
                        shortlist.terms(),
                        shortlist.clearCoefficients(facts.names().size()));
        BucketSums scaled = BucketSums.of(sums, shortlist, scaling, facts.meanInformation());
        SweptGram clear = shortlist.fit(shortlist.clear());
        if (!sums.holdsGroups()) {
            double unit = facts.noise().ofCoefficient(clear) * facts.noise().rows() / scaling.rows();
            return new Information(
                    facts.noise(),
                    each(shortlist, entry -> Math.max(1, scaled.sandwich(clear, entry) / unit)),
                    new double[shortlist.size()]);
        }
        // Among a few groups, chance columns soak up the very differences by which they would be judged. So the
        // terms are let in one round after another, each judged against all that those before it leave.
        SweptGram established = shortlist.fit(
                Arrays.stream(shortlist.clear()).filter(shortlist::isForced).toArray());
        while (true) {
            GroupNoise groups =
                    GroupNoise.of(scaled, clear, established, facts.noise().variance());
            int[] admitted = Arrays.stream(shortlist.clear())
                    .filter(entry -> !established.contains(entry)
                            && established.gain(entry) > ESTABLISHED * groups.ofCoefficient(entry))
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
                                        / unit),
                        WithinGroups.strengths(facts, shortlist, scaled));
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
     * The residuals of a fit as a level for each group plus noise for each row, by the method of moments.
     *
     * @param between the variance of the levels, raised for how few groups it was measured on
     */
    private record GroupNoise(BucketSums sums, SweptGram fit, double variance, double within, double between) {
        static GroupNoise of(BucketSums sums, SweptGram clear, SweptGram fit, OptionalDouble known) {
            int groups = sums.weights().length;
            double[] residuals = sums.residuals().clone();
            for (int entry : clear.members()) {
                double change = clear.coefficient(entry) - (fit.contains(entry) ? fit.coefficient(entry) : 0);
                Kernels.addScaled(change, sums.levels()[entry], residuals, groups);
            }
            double total = known.isPresent() ? known.getAsDouble() + fit.residual() - clear.residual() : fit.residual();
            total = Math.max(total, 1e-12 * clear.residual() + Double.MIN_NORMAL);
            double ofMeans = sums.between(residuals, residuals);
            double freedom = groups - 1;
            for (int member : fit.members()) {
                double[] own = BucketSums.ownPart(sums.levels(), fit, member);
                freedom -= sums.between(own, sums.levels()[member]) / fit.ownVariance(member);
            }
            freedom = Math.max(0.5, freedom);
            double withinFreedom = sums.rows() - 1 - fit.members().length - freedom;
            double within =
                    withinFreedom >= 1 ? Math.max(0.01 * total, total - ofMeans) * sums.rows() / withinFreedom : total;
            double weight = Arrays.stream(sums.weights()).sum();
            double evenness = (1 - Kernels.dot(sums.weights(), sums.weights(), groups) / (weight * weight))
                    * groups
                    / Math.max(1, groups - 1);
            double between = Math.max(0, ofMeans - within * freedom / sums.rows())
                    * groups
                    / (freedom * weight * Math.max(evenness, 1e-6));
            // About the square of Student's 97.5% quantile over the normal one's.
            double forFewGroups = 1 + 2.5 / Math.max(0.1, freedom - 1.3);
            return new GroupNoise(sums, fit, total, within, between * forFewGroups);
        }

        /** Returns the variance of an entry's coefficient times its own variance. */
        double ofCoefficient(int entry) {
            double[] own = BucketSums.ownPart(sums.levels(), fit, entry);
            double shared = fit.ownVariance(entry) > 0
                    ? Kernels.dot(own, own, own.length) / fit.ownVariance(entry)
                    : 1.0 / own.length;
            return within / sums.rows() + between * shared;
        }
    }
}
