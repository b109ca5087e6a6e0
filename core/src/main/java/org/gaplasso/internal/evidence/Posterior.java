package org.gaplasso.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.gaplasso.Result;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.LassoProblem;

/** What the drawn supports say about terms, sets of terms and columns. */
final class Posterior {
    /** The probability from which something counts as established. */
    static final double SURE = 0.95;

    private static final int LARGEST_SET = 8;

    /** Terms that correlate less are no stand-ins, and a set of them would say little. */
    private static final double LEAST_LIKENESS = 0.5;

    /** How many times its variance the squared effect of each level may be, when a factor is weighed as a whole. */
    private static final double[] LEVEL_EFFECTS = {1, 4, 16};

    private final Facts facts;
    private final Shortlist shortlist;
    private final ErrorLevel noise;
    private final double[] inflations;
    private final double[] biases;
    private final double[] withinGroups;
    private final double typicalInflation;
    private final SupportSampler sampler;
    private final Draws draws;

    Posterior(Facts facts, Neighborhood neighborhood, Scaling scaling, long seed) {
        this.facts = facts;
        this.shortlist = Shortlist.of(facts);
        Information information = Information.of(facts, shortlist, scaling);
        this.noise = information.noise();
        this.withinGroups = information.withinGroups();
        this.inflations = information.inflations().clone();
        this.typicalInflation = median(Arrays.stream(inflations));
        // An outsider could stand in for filled cells as well as a selected term does.
        double typicalBias = median(Arrays.stream(facts.fit().support())
                .mapToDouble(j -> Math.pow(facts.fillBias()[j] * facts.spreads()[j], 2)));
        this.biases = new double[shortlist.size()];
        for (int entry = 0; entry < biases.length; entry++) {
            int term = shortlist.terms()[entry];
            double exact = facts.exactVariances()[term] / Math.pow(neighborhood.standardError(term), 2);
            inflations[entry] *= exact > 0 && Double.isFinite(exact) ? exact : 1;
            double bias = facts.isSelected(term)
                    ? Math.pow(unearned(term), 2)
                    : typicalBias / Math.pow(facts.spreads()[term], 2);
            biases[entry] = bias * Math.pow(facts.scales()[term], 2);
        }
        this.sampler = new SupportSampler(facts, shortlist, noise, inflations, biases, seed);
        this.draws = sampler.draw();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    double probability(int term) {
        if (!Double.isNaN(facts.knownOdds()[term])) {
            return SupportSampler.probability(facts.knownOdds()[term]);
        }
        int entry = shortlist.entryOf(term);
        return entry >= 0
                ? Math.max(draws.probability(entry), probabilityWithinGroups(term, entry))
                : sampler.probabilityOffList(term, typicalInflation);
    }

    /** Differences between groups blur an effect that each group shows on its own. It counts if it has the fitted sign. */
    private double probabilityWithinGroups(int term, int entry) {
        double strength = withinGroups[entry];
        boolean agrees = strength != 0 && strength * facts.fit().coefficients()[term] >= 0 && unearned(term) == 0;
        return agrees ? SupportSampler.probability((strength * strength - facts.bar() * facts.bar()) / 2) : 0;
    }

    /** Returns by what to multiply the standard error that independent rows of equal noise would give a term. */
    double errorInflation(int term) {
        int entry = shortlist.entryOf(term);
        SweptGram clear = shortlist.whole();
        double level = noise.variance().isPresent()
                ? noise.ofCoefficient(clear) / facts.noise().ofCoefficient(clear)
                : 1;
        return Math.sqrt((level > 0 ? level : 1) * (entry >= 0 ? inflations[entry] : typicalInflation));
    }

    /** Returns whether the imputer's bias could make up a third or more of a selected coefficient. */
    boolean mayStandIn(int term) {
        return 3 * Math.abs(unearned(term)) > Math.abs(facts.fit().coefficients()[term]);
    }

    /** Returns the imputer's bias if it is away from zero. One towards zero is no reason to doubt an effect. */
    private double unearned(int term) {
        return facts.fillBias()[term] * facts.fit().coefficients()[term] > 0 ? facts.fillBias()[term] : 0;
    }

    /** Returns a selected term's interval in the user's units. It holds the coefficient, even one that was shrunk. An established term's own presence is taken as given, so that its interval does not contradict its status. */
    Result.Interval interval(int term) {
        Result.Interval drawn =
                draws.interval(shortlist.entryOf(term), facts.isForced(term) || probability(term) >= SURE);
        double coefficient = facts.fit().coefficients()[term];
        double scale = facts.scales()[term];
        double lost = unearned(term) - facts.fillBias()[term];
        return new Result.Interval(
                Math.min(coefficient, drawn.lower() / scale) + Math.min(0, lost),
                Math.max(coefficient, drawn.upper() / scale) + Math.max(0, lost));
    }

    /** Grows a set around each doubtful selected term, by the like terms that take its place most often. */
    List<Result.FeatureSet> sets() {
        List<Result.FeatureSet> sets = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int term : facts.fit().support()) {
            List<Integer> set = new ArrayList<>(List.of(shortlist.entryOf(term)));
            if (probability(term) >= SURE || facts.isForced(term) || taken.containsAll(set)) {
                continue;
            }
            while (set.size() < LARGEST_SET && draws.probabilityOfAny(set) < SURE) {
                Optional<Integer> next = bestAddition(set, taken);
                if (next.isEmpty()) {
                    break;
                }
                set.add(next.get());
            }
            if (draws.probabilityOfAny(set) >= SURE) {
                taken.addAll(set);
                set.sort(Comparator.comparingDouble(entry -> -draws.probability(entry)));
                sets.add(new Result.FeatureSet(
                        set.stream()
                                .map(entry -> facts.names().get(shortlist.terms()[entry]))
                                .toList(),
                        draws.probabilityOfAny(set)));
            }
        }
        return sets;
    }

    private Optional<Integer> bestAddition(List<Integer> set, Set<Integer> taken) {
        Optional<Integer> best = Optional.empty();
        double highest = -1;
        for (int entry = 0; entry < shortlist.size(); entry++) {
            if (!set.contains(entry) && !taken.contains(entry) && standsIn(entry, set.get(0))) {
                List<Integer> wider = new ArrayList<>(set);
                wider.add(entry);
                double probability = draws.probabilityOfAny(wider);
                best = probability > highest ? Optional.of(entry) : best;
                highest = Math.max(highest, probability);
            }
        }
        return best;
    }

    private boolean standsIn(int entry, int other) {
        LassoProblem problem = shortlist.problem();
        double least = LEAST_LIKENESS * Math.sqrt(problem.gram(entry, entry) * problem.gram(other, other));
        return !shortlist.isForced(entry)
                && draws.probability(entry) < SURE
                && Math.abs(problem.gram(entry, other)) > least;
    }

    /** Returns the probability that any of a column's terms has an effect: one on its own, or many a little each. */
    double probabilityOfAny(int[] terms) {
        double likeliest =
                Arrays.stream(terms).mapToDouble(this::probability).max().orElse(0);
        if (terms.length == 1) {
            return likeliest;
        }
        List<Integer> entries = Arrays.stream(terms)
                .map(shortlist::entryOf)
                .filter(entry -> entry >= 0 && !shortlist.isForced(entry))
                .boxed()
                .toList();
        double alone = Math.max(likeliest, draws.probabilityOfAny(entries));
        return entries.size() == terms.length && alone < 1 ? Math.max(alone, probabilityTogether(entries)) : alone;
    }

    private double probabilityTogether(List<Integer> entries) {
        SweptGram fit = shortlist.fit(Arrays.stream(shortlist.clear())
                .filter(entry -> !entries.contains(entry))
                .toArray());
        double before = fit.residual();
        double inflation =
                entries.stream().mapToDouble(entry -> inflations[entry]).max().orElse(1);
        double bias = entries.stream()
                .mapToDouble(entry -> biases[entry] * fit.ownVariance(entry))
                .max()
                .orElse(0);
        int levels = entries.stream().filter(fit::add).toList().size();
        double statistic =
                (before - fit.residual()) / (inflation * noise.ofCoefficient(before, fit.members().length) + bias);
        double factor = Arrays.stream(LEVEL_EFFECTS)
                .map(effect -> Math.exp((statistic * effect / (1 + effect) - levels * Math.log1p(effect)) / 2))
                .average()
                .orElse(1);
        return levels == 0 ? 0 : SupportSampler.probability(sampler.logPriorOdds() + Math.log(factor));
    }
}
