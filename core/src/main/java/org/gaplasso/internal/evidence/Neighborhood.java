package org.gaplasso.internal.evidence;

import java.util.Arrays;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.LassoProblem;

/** Least squares on the selected support, and what adding or swapping in each other feature would do to it. */
final class Neighborhood {
    /** Two outsiders this alike are one candidate, not two that could cancel. */
    private static final double COPY = 1e-3;

    private final LassoProblem problem;
    private final boolean wide;
    private final SweptGram fit;
    private final int[] members;
    private final double errorScale;

    Neighborhood(Facts facts) {
        problem = facts.problem();
        wide = facts.wide();
        fit = problem.swept();
        Arrays.stream(facts.fit().support()).forEach(fit::add);
        members = fit.members();
        errorScale = facts.noise().ofCoefficient(fit);
    }

    /** Returns the standard error of a feature's coefficient for a support fixed in advance; infinite if spanned. */
    double standardError(int feature) {
        return standardErrorOf(fit.ownVariance(feature));
    }

    /** Returns the standard error of the coefficient of a feature with this much variance of its own. */
    double standardErrorOf(double own) {
        return own > 0 ? Math.sqrt(errorScale / own) : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the largest coefficient of an outsider that lies within {@code margin} standard errors of its estimate
     * when it is added alone or with any one other outsider. Two correlated features with opposite effects can hide each
     * other, and show only together.
     */
    double largestPlausible(int outsider, double margin) {
        double largest = Math.abs(fit.coefficient(outsider)) + margin * standardError(outsider);
        double alone = fit.ownVariance(outsider);
        if (wide || alone == 0) {
            return largest;
        }
        double[] shared = problem.gramColumn(outsider).clone();
        for (int member : members) {
            Kernels.addScaled(-fit.regression(member, outsider), problem.gramColumn(member), shared, shared.length);
        }
        for (int other = 0; other < shared.length; other++) {
            if (other == outsider || fit.contains(other) || fit.ownVariance(other) == 0) {
                continue;
            }
            double own = alone - shared[other] * shared[other] / fit.ownVariance(other);
            if (own > COPY * alone) {
                double estimate = (fit.coefficient(outsider) * alone - shared[other] * fit.coefficient(other)) / own;
                largest = Math.max(largest, Math.abs(estimate) + margin * standardErrorOf(own));
            }
        }
        return largest;
    }

    /** Returns a feature's coefficient, or what it would be if the feature were added, in standard errors. */
    double strength(int feature) {
        double estimate = fit.coefficient(feature);
        return estimate == 0 ? 0 : estimate / standardError(feature);
    }

    /** Returns the squared correlation of a member and an outsider, given the other members. */
    double overlap(int member, int outsider) {
        double freed = fit.contains(member) ? fit.ownVarianceWithout(member, outsider) : 0;
        return freed > 0 ? 1 - fit.ownVariance(outsider) / freed : 0;
    }

    /** Returns the rise in −2·log-likelihood if the outsider took the member's place. Needs some {@link #overlap}. */
    double swapCost(int member, int outsider) {
        double lost = Math.pow(fit.coefficient(member), 2) * fit.ownVariance(member);
        double regained =
                Math.pow(fit.covarianceWithout(member, outsider), 2) / fit.ownVarianceWithout(member, outsider);
        return (lost - regained) / errorScale;
    }
}
