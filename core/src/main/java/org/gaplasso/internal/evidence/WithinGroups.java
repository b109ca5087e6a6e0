package org.gaplasso.internal.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** Compares rows only with others of their own group, so that it does not matter how much the groups differ. */
final class WithinGroups {
    /** A term with less of its variance within groups is a property of the groups. */
    private static final double LEAST_SHARE = 0.01;

    private WithinGroups() {}

    /**
     * Returns each entry's coefficient in standard errors, beside every other entry that varies within groups; zero if it does
     * not, or if the rows are too few for that.
     */
    static double[] strengths(Facts facts, Shortlist shortlist, BucketSums sums) {
        LassoProblem problem = shortlist.problem();
        int size = shortlist.size();
        double[] strengths = new double[size];
        if (3L * size > sums.rows() - sums.weights().length) {
            return strengths;
        }
        double[] responses = sums.residuals().clone();
        SweptGram clear = shortlist.fit(shortlist.clear());
        Arrays.stream(clear.members())
                .forEach(k -> Kernels.addScaled(clear.coefficient(k), sums.levels()[k], responses, responses.length));
        double[][] means = new double[size][responses.length];
        double[][] scores = new double[size][responses.length];
        for (int k = 0; k < size; k++) {
            for (int g = 0; g < responses.length; g++) {
                means[k][g] = sums.weights()[g] > 0 ? sums.levels()[k][g] / sums.weights()[g] : 0;
                scores[k][g] = sums.scores()[k][g] - means[k][g] * sums.residuals()[g];
            }
        }
        double[][] gram = Kernels.products(means, sums.levels(), Workers.of(1));
        double[] variances = new double[size];
        double[] covariances = new double[size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                gram[k][l] = problem.gram(k, l) - gram[k][l];
            }
            variances[k] = gram[k][k];
            covariances[k] = problem.correlation(k) - sums.between(sums.levels()[k], responses);
        }
        SweptGram fit = new SweptGram(
                k -> gram[k],
                variances,
                covariances,
                problem.responseMeanSquare() - sums.between(responses, responses));
        // Where several terms say the same, none can claim the effect.
        int[] varying = IntStream.range(0, size)
                .filter(k -> variances[k] > LEAST_SHARE * problem.gram(k, k))
                .toArray();
        int[] spanned = Arrays.stream(varying).filter(k -> !fit.add(k)).toArray();
        double unit = facts.noise().ofCoefficient(fit.residual(), fit.members().length + responses.length - 1);
        BucketSums within = new BucketSums(scores, sums.levels(), sums.residuals(), sums.weights(), sums.rows());
        for (int k : fit.members()) {
            if (Arrays.stream(spanned).allMatch(other -> Math.abs(fit.regression(k, other)) < 1e-6)) {
                strengths[k] =
                        fit.coefficient(k) * Math.sqrt(fit.ownVariance(k) / Math.max(unit, within.sandwich(fit, k)));
            }
        }
        return strengths;
    }
}
