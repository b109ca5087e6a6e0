package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.numeric.SweptGram;

/**
 * Draws supports by Gibbs sampling. Each term is in or out by the Bayes factor of its estimate given the others, under the
 * {@link Slab} and a beta-binomial prior on the support's size. Each member then offers its place to the outsiders, which lets
 * near copies take turns.
 */
final class SupportSampler {
    private static final int DRAWS = 600;
    private static final int FEWEST_DRAWS = 250;
    private static final int VISITS = 60_000;
    private static final int WARM_UP = 20;

    /** Sweeping in and out gathers rounding, so the fit is made afresh this often. */
    private static final int DRAWS_PER_FIT = 25;

    /** In squared standard errors: weaker terms come and go easily enough without swaps. */
    private static final double LEAST_TO_SWAP = 4;

    /** In −2·log-likelihood: a swap that costs more never happens. */
    private static final double HOPELESS = 25;

    /** With less of its variance its own, a term is a copy of the members that it would join. */
    private static final double COPY = 1e-8;

    /** The spread of the intervals' prior, in units of a typical clear effect, or of the term's own. */
    private static final double WIDTH = 3;

    private final Facts facts;
    private final Shortlist shortlist;
    private final ErrorLevel noise;
    private final double[] inflations;
    private final double[] biases;

    /** These are weighed but never join, or the other levels of their factor would mean something else than in the fit. */
    private final boolean[] references;

    private final Slab slab;

    /** Per standard deviation: the spread of a wide prior, which bounds an interval where a near copy leaves the data silent. */
    private final double[] widths;

    private final int forced;
    private final Random random;
    private SweptGram fit;
    private int size;

    /**
     * Starts at the clear terms.
     *
     * @param inflations by what to multiply the variance of each entry's coefficient
     * @param biases what to add to it then
     */
    SupportSampler(
            Facts facts, Shortlist shortlist, ErrorLevel noise, double[] inflations, double[] biases, long seed) {
        this.facts = facts;
        this.shortlist = shortlist;
        this.noise = noise;
        this.inflations = inflations;
        this.biases = biases;
        this.random = new Random(seed);
        this.references = new boolean[shortlist.size()];
        for (int entry = 0; entry < references.length; entry++) {
            references[entry] = facts.references().contains(shortlist.terms()[entry]);
        }
        this.fit = shortlist.fit(shortlist.clear());
        this.size = fit.members().length;
        this.forced =
                (int) Arrays.stream(fit.members()).filter(shortlist::isForced).count();
        double[] sizes = Arrays.stream(fit.members())
                .filter(entry ->
                        !shortlist.isForced(entry) && Math.abs(fit.coefficient(entry)) > 2 * Math.sqrt(variance(entry)))
                .mapToDouble(entry -> Math.abs(fit.coefficient(entry)) * spread(entry))
                .toArray();
        double typical = IntStream.range(0, shortlist.size())
                .mapToDouble(entry ->
                        shortlist.problem().gram(entry, entry) / inflations[entry] / Math.pow(spread(entry), 2))
                .average()
                .orElse(1);
        double visible = facts.bar() * Math.sqrt(noise.ofCoefficient(fit) / typical);
        this.slab = Slab.like(sizes, visible);
        double usual = Math.max(visible, slab.typical());
        this.widths = new double[shortlist.size()];
        Arrays.setAll(
                widths,
                entry -> WIDTH
                        * Math.max(usual, fit.contains(entry) ? Math.abs(fit.coefficient(entry)) * spread(entry) : 0));
    }

    /** Returns the logarithm of the prior odds of one more term beside the clear ones. */
    double logPriorOdds() {
        return logPriorOdds(shortlist.clear().length);
    }

    /** Returns the probability of a term that is not on the shortlist, beside the clear ones. */
    double probabilityOffList(int term, double inflation) {
        SweptGram whole = shortlist.whole();
        double own = whole.ownVariance(term);
        double variance = inflation * noise.ofCoefficient(whole.residual(), shortlist.clear().length) / own;
        double spread = facts.spread(term);
        return own > 0
                ? probability(
                        logPriorOdds() + slab.logFactor(whole.coefficient(term) * spread, variance * spread * spread))
                : 0;
    }

    Draws draw() {
        int count = Math.max(FEWEST_DRAWS, Math.min(DRAWS, VISITS / shortlist.size()));
        Draws draws = new Draws(shortlist.size(), count);
        for (int draw = -WARM_UP; draw < count; draw++) {
            if (draw % DRAWS_PER_FIT == 0) {
                fit = shortlist.fit(fit.members());
                size = fit.members().length;
            }
            for (int entry = 0; entry < shortlist.size(); entry++) {
                visit(entry, draw, draws);
            }
            for (int member : fit.members()) {
                offerPlace(member);
            }
            if (draw >= 0) {
                draws.noteSupport(draw, fit.members());
            }
        }
        return draws;
    }

    private void visit(int entry, int draw, Draws draws) {
        boolean member = fit.contains(entry);
        double own = fit.ownVariance(entry);
        double estimate = fit.coefficient(entry);
        int others = member ? size - 1 : size;
        double probability = 0;
        if (member || (own > COPY * shortlist.problem().gram(entry, entry) && size < noise.rows() / 2)) {
            double residual = member ? fit.residual() : fit.residual() - estimate * estimate * own;
            probability = probability(logPriorOdds(others) + logFactor(entry, estimate, own, residual, others + 1));
            if (draw >= 0) {
                double variance = variance(entry, own, residual, others + 1);
                double kept = 1 / (1 + variance * Math.pow(spread(entry) / widths[entry], 2));
                draws.note(draw, entry, probability, kept * estimate, kept * variance);
            }
        }
        boolean wanted = shortlist.isForced(entry) ? member : random.nextDouble() < probability && !references[entry];
        if (wanted && !member) {
            size += fit.add(entry) ? 1 : 0;
        } else if (member && !wanted) {
            fit.remove(entry);
            size--;
        }
    }

    /** Draws one of the member and the outsiders by their Bayes factors: the largest after adding Gumbel noise. */
    private void offerPlace(int member) {
        double unit = noise.ofCoefficient(fit.residual(), size);
        double gain = fit.gain(member);
        if (shortlist.isForced(member) || gain < LEAST_TO_SWAP * unit) {
            return;
        }
        double least = Math.max(LEAST_TO_SWAP * unit, gain - HOPELESS * unit * inflations[member]);
        int chosen = member;
        double best =
                logFactor(member, fit.coefficient(member), fit.ownVariance(member), fit.residual(), size) + gumbel();
        for (int entry : fit.replacements(member, least)) {
            double own = references[entry] ? 0 : fit.ownVarianceWithout(member, entry);
            double covariance = fit.covarianceWithout(member, entry);
            if (own > COPY * shortlist.problem().gram(entry, entry)) {
                double residual = fit.residual() + gain - covariance * covariance / own;
                double score = logFactor(entry, covariance / own, own, residual, size) + gumbel();
                chosen = score > best ? entry : chosen;
                best = Math.max(best, score);
            }
        }
        if (chosen != member) {
            fit.remove(member);
            size -= fit.add(chosen) ? 0 : 1;
        }
    }

    private double logFactor(int entry, double estimate, double own, double residual, int sizeWith) {
        double variance = variance(entry, own, residual, sizeWith);
        variance *= noise.forEstimatedVariance(estimate * estimate / variance, sizeWith);
        return slab.logFactor(estimate * spread(entry), variance * spread(entry) * spread(entry));
    }

    private double variance(int member) {
        return variance(member, fit.ownVariance(member), fit.residual(), size);
    }

    private double variance(int entry, double own, double residual, int sizeWith) {
        return inflations[entry] * noise.ofCoefficient(residual, sizeWith) / own + biases[entry];
    }

    private double spread(int entry) {
        return facts.spread(shortlist.terms()[entry]);
    }

    /**
     * Every size is about as likely once a few terms are clear. Where none is, sizes fall off by halves: a table that says next to
     * nothing would otherwise give every term even odds.
     */
    private double logPriorOdds(int others) {
        int terms = facts.names().size();
        double againstAny = terms / Math.pow(1.0 + shortlist.clear().length - forced, 2);
        return Math.log((Math.max(0, others - forced) + 1.0) / Math.max(1, terms - others + againstAny));
    }

    private double gumbel() {
        return -Math.log(-Math.log(random.nextDouble()));
    }

    static double probability(double logOdds) {
        return Double.isNaN(logOdds) ? 0 : 1 / (1 + Math.exp(-logOdds));
    }
}
