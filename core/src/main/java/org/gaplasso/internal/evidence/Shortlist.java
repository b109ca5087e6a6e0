package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.LassoProblem;

/**
 * The terms among which supports are drawn, as a small problem of their own. In a wide table the others have next to no
 * chance, and are weighed once, beside the clear terms.
 *
 * @param terms ascending; "entry" means a position among them
 * @param clear the entries that are forced, or are selected and stand out beside each other
 * @param whole the whole problem's fit on the clear terms
 */
record Shortlist(int[] terms, LassoProblem problem, int[] clear, SweptGram whole) {
    private static final int MOST_OUTSIDERS = 300;

    /** In standard errors: what a selected term needs to count as clear. */
    private static final double CLEAR = 3;

    /** In −2·log-likelihood: how much worse than a clear term another may do in its place, and still be worth a look. */
    private static final double NEAR_SWAP = 12;

    static Shortlist of(Facts facts) {
        SweptGram whole = clearFit(facts);
        int p = facts.names().size();
        int[] members = whole.members();
        double unit = facts.noise().ofCoefficient(whole);
        double[] promise = new double[p];
        Arrays.setAll(promise, j -> p <= MOST_OUTSIDERS || whole.contains(j) ? 0 : promise(whole, members, j, unit));
        IntStream outsiders = IntStream.range(0, p)
                .filter(j -> !facts.isSelected(j) && !whole.contains(j))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -promise[j]))
                .limit(MOST_OUTSIDERS)
                .mapToInt(Integer::intValue);
        int[] terms = IntStream.concat(
                        IntStream.range(0, p).filter(j -> facts.isSelected(j) || whole.contains(j)), outsiders)
                .sorted()
                .toArray();
        int[] clear =
                Arrays.stream(members).map(j -> Arrays.binarySearch(terms, j)).toArray();
        return new Shortlist(terms, restricted(facts.problem(), terms), clear, whole);
    }

    /** A selector that keeps many weak terms would make the noise look smaller than it is. */
    private static SweptGram clearFit(Facts facts) {
        SweptGram fit = facts.problem().swept();
        IntStream.range(0, facts.names().size()).filter(facts::isForced).forEach(fit::add);
        Arrays.stream(facts.fit().support())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(facts.fit().coefficients()[j]) * facts.spreads()[j]))
                .limit((long) (facts.noise().rows() / 3))
                .forEachOrdered(fit::add);
        while (true) {
            double least = CLEAR * CLEAR * facts.noise().ofCoefficient(fit);
            Optional<Integer> weakest = Arrays.stream(fit.members())
                    .filter(j -> !facts.isForced(j) && fit.gain(j) < least)
                    .boxed()
                    .min(Comparator.comparingDouble(j -> fit.gain(j)));
            if (weakest.isEmpty()) {
                return fit;
            }
            fit.remove(weakest.get());
        }
    }

    private static double promise(SweptGram fit, int[] members, int outsider, double unit) {
        double best = fit.gain(outsider);
        for (int member : members) {
            double own = fit.ownVarianceWithout(member, outsider);
            double regained = own > 0 ? Math.pow(fit.covarianceWithout(member, outsider), 2) / own : 0;
            best = Math.max(best, regained - Math.max(0, fit.gain(member) - NEAR_SWAP * unit));
        }
        return best;
    }

    private static LassoProblem restricted(LassoProblem problem, int[] terms) {
        double[][] gram = new double[terms.length][terms.length];
        for (int k = 0; k < terms.length; k++) {
            for (int l = 0; l <= k; l++) {
                gram[k][l] = problem.gram(terms[k], terms[l]);
                gram[l][k] = gram[k][l];
            }
        }
        double[] correlations =
                Arrays.stream(terms).mapToDouble(problem::correlation).toArray();
        return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows())
                .withPenaltyFactors(
                        Arrays.stream(terms).mapToDouble(problem::penaltyFactor).toArray());
    }

    int size() {
        return terms.length;
    }

    /** Returns a term's entry; negative if it has none. */
    int entryOf(int term) {
        return Arrays.binarySearch(terms, term);
    }

    boolean isForced(int entry) {
        return problem.penaltyFactor(entry) == 0;
    }

    /** Returns a fresh fit on some entries. */
    SweptGram fit(int[] entries) {
        SweptGram fit = problem.swept();
        Arrays.stream(entries).forEach(fit::add);
        return fit;
    }

    /** Returns the clear fit's coefficient for every term. */
    double[] clearCoefficients(int termCount) {
        double[] coefficients = new double[termCount];
        Arrays.stream(whole.members()).forEach(j -> coefficients[j] = whole.coefficient(j));
        return coefficients;
    }
}
