package org.gaplasso.solvers.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaplasso.solvers.internal.selection.Stepwise.Effect;
import org.gaplasso.spi.LassoProblem;

/**
 * Gives poorly measured features a fair hearing. The extended BIC asks the same number of standard errors of every
 * feature, which a rarely observed one cannot muster even for a large effect. So each feature left out is weighed by
 * empirical Bayes: either it has no effect, or, with the prior odds |S| : (p − |S|), one of either sign and about as large as
 * a selected feature's. A well-measured feature that missed the bar has an effect far below those, and gains nothing.
 */
final class SecondLook {
    /** The posterior odds of a real effect at which a feature joins: more likely than not. */
    private static final double ODDS = 1;

    /** Of a selected effect's size: how far another like it may differ. The weakest ones are those that missed the bar. */
    private static final double LIKENESS = 0.2;

    private SecondLook() {}

    static void admit(Stepwise search, LassoProblem problem, Criterion criterion) {
        int size = search.support().length;
        // Those admitted here never join the prior, or each would lower the bar for the next.
        List<Effect> selected = Arrays.stream(search.support())
                .filter(j -> problem.penaltyFactor(j) > 0)
                .mapToObj(j -> search.effect(j, size))
                .flatMap(Optional::stream)
                .toList();
        double rivals = Math.max(problem.features() - size, selected.size());
        // No effect makes an estimate of z standard errors more than exp(z²/2) times likelier.
        double hopeless = 2 * Math.log(ODDS * rivals / selected.size());
        while (!selected.isEmpty() && search.support().length < criterion.mostFeatures()) {
            int[] support = search.support();
            int best = -1;
            double bestOdds = ODDS;
            for (int j = 0; j < problem.features(); j++) {
                if (Arrays.binarySearch(support, j) < 0) {
                    double odds = search.effect(j, support.length)
                            .filter(seen -> seen.size() * seen.size() >= hopeless * seen.variance())
                            .map(seen -> likelihoodRatioSum(seen, selected) / rivals)
                            .orElse(0.0);
                    if (odds > bestOdds * (1 + Stepwise.TIE)) {
                        best = j;
                        bestOdds = odds;
                    }
                }
            }
            if (best < 0) {
                return;
            }
            search.add(best);
        }
    }

    /** Sums, over the selected effects, how much likelier each makes the estimate than no effect does. */
    private static double likelihoodRatioSum(Effect seen, List<Effect> selected) {
        double size = Math.abs(seen.size());
        double againstNone = size * size / seen.variance();
        double sum = 0;
        for (Effect effect : selected) {
            double variance = seen.variance() + effect.variance() + Math.pow(LIKENESS * effect.size(), 2);
            double sameSign = size - Math.abs(effect.size());
            double otherSign = size + Math.abs(effect.size());
            sum += Math.sqrt(seen.variance() / variance)
                    * (Math.exp((againstNone - sameSign * sameSign / variance) / 2)
                            + Math.exp((againstNone - otherSign * otherSign / variance) / 2))
                    / 2;
        }
        return sum;
    }
}
