package org.gaplasso.internal.likelihood;

import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Tally;

/**
 * Evaluates likelihoods on some filled rows.
 *
 * @param weight the sum of the rows' weights
 * @param intercept whether the model has one
 * @param blame names the family if its density is not finite
 */
public record Scorer(Rows.Filled filled, long rows, double weight, boolean intercept, Blame blame) {
    /** Returns the score, after fitting the baseline hazard if there is one. Its value may be −∞. */
    public Score at(Likelihood point, int[] columns, boolean informed) {
        Likelihood likelihood = point;
        // With gaps, each fit of the hazard is only a step towards the best.
        int steps = point.integrates() ? 2 : 1;
        for (int step = 0; point.isTimed() && step < steps; step++) {
            likelihood =
                    likelihood.withBaseline(tally(new RiskTally(likelihood)).baseline());
        }
        return tally(new ScoreTally(likelihood, columns, informed)).score(rows / weight);
    }

    private <T extends Tally<FilledBatch, T>> T tally(T empty) {
        return blame.call(() -> filled.tally(empty));
    }

    /** Returns whether steps move the intercept. A baseline hazard takes its place. */
    public boolean movesIntercept(Likelihood likelihood) {
        return intercept && !likelihood.isTimed();
    }
}
