package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.gamma.Erfc;
import org.gaplasso.Result;

/** What a {@link SupportSampler} saw of each entry of its shortlist in each draw, given the other entries then. */
final class Draws {
    private static final double TAIL = 0.025;
    private static final int MOST_STEPS = 40;

    /** Of the share that a quantile leaves below it. */
    private static final double PRECISION = 1e-7;

    private final double[][] probabilities;
    private final double[][] estimates;
    private final double[][] errors;

    /** For each entry, the draws whose support had it. */
    private final BitSet[] present;

    private final double[] totals;
    private final int count;

    Draws(int entries, int count) {
        this.count = count;
        totals = new double[entries];
        probabilities = new double[entries][count];
        estimates = new double[entries][count];
        errors = new double[entries][count];
        present = new BitSet[entries];
        Arrays.setAll(present, entry -> new BitSet());
    }

    void note(int draw, int entry, double probability, double estimate, double variance) {
        probabilities[entry][draw] = probability;
        totals[entry] += probability;
        estimates[entry][draw] = estimate;
        errors[entry][draw] = Math.sqrt(variance);
    }

    void noteSupport(int draw, int[] members) {
        for (int entry : members) {
            present[entry].set(draw);
        }
    }

    /** Averages the conditional probabilities, which is steadier than counting draws. */
    double probability(int entry) {
        return Math.min(1, totals[entry] / count);
    }

    /** Returns the probability that at least one of some entries is in the support. */
    double probabilityOfAny(Collection<Integer> entries) {
        BitSet any = new BitSet(count);
        double likeliest = 0;
        for (int entry : entries) {
            any.or(present[entry]);
            likeliest = Math.max(likeliest, probability(entry));
        }
        return entries.size() == 1 ? likeliest : Math.max(likeliest, (double) any.cardinality() / count);
    }

    /**
     * Returns the central 95% of an entry's coefficient: a mixture of its estimates, and of zero where it was out.
     *
     * @param alwaysIn whether to leave out the doubt about the entry's own presence
     */
    Result.Interval interval(int entry, boolean alwaysIn) {
        // Draws that left the entry's estimate as it was are one component.
        Map<Long, double[]> components = new LinkedHashMap<>();
        int possible = 0;
        for (double error : errors[entry]) {
            possible += error > 0 ? 1 : 0;
        }
        for (int draw = 0; draw < count; draw++) {
            if (errors[entry][draw] > 0) {
                float estimate = (float) estimates[entry][draw];
                float error = (float) errors[entry][draw];
                long key = ((long) Float.floatToIntBits(estimate) << Integer.SIZE) | Float.floatToIntBits(error);
                components.computeIfAbsent(key, unseen -> new double[] {estimate, error, 0})[2] +=
                        alwaysIn ? 1.0 / possible : probabilities[entry][draw] / count;
            }
        }
        double[][] mixture = components.values().toArray(double[][]::new);
        return new Result.Interval(lowQuantile(mixture, 1), 0.0 - lowQuantile(mixture, -1));
    }

    /** Returns the 2.5% quantile of {@code sign} times a mixture of (mean, error, weight), whose remaining weight is at zero. */
    private static double lowQuantile(double[][] mixture, int sign) {
        double weight = 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] one : mixture) {
            weight += one[2];
            low = Math.min(low, sign * one[0] - 6 * one[1]);
            high = Math.max(high, sign * one[0] + 6 * one[1]);
        }
        double atZero = Math.max(0, 1 - weight);
        double belowZero = below(0, mixture, sign);
        if (belowZero < TAIL && belowZero + atZero >= TAIL) {
            return 0;
        }
        if (Double.isInfinite(low)) {
            return low;
        }
        return reaching(belowZero >= TAIL ? TAIL : TAIL - atZero, low, high, mixture, sign);
    }

    /** Returns where so much of the mixture lies below, by Newton's method on its logarithm. A step that leaves the bracket halves it instead. */
    private static double reaching(double wanted, double from, double to, double[][] mixture, int sign) {
        double low = from;
        double high = to;
        double at = (2 * low + high) / 3;
        for (int step = 0; step < MOST_STEPS; step++) {
            double below = below(at, mixture, sign);
            low = below < wanted ? at : low;
            high = below < wanted ? high : at;
            double excess = Math.log(below / wanted);
            if (Math.abs(excess) <= PRECISION) {
                return at;
            }
            double next = at - excess * below / density(at, mixture, sign);
            at = next > low && next < high ? next : (low + high) / 2;
        }
        return at;
    }

    private static double density(double value, double[][] mixture, int sign) {
        double sum = 0;
        for (double[] one : mixture) {
            double distance = (sign * one[0] - value) / one[1];
            sum += one[2] * Math.exp(-distance * distance / 2) / one[1];
        }
        return sum / Math.sqrt(2 * Math.PI);
    }

    private static double below(double value, double[][] mixture, int sign) {
        double sum = 0;
        for (double[] one : mixture) {
            sum += one[2] * Erfc.value((sign * one[0] - value) / (one[1] * Math.sqrt(2))) / 2;
        }
        return sum;
    }
}
