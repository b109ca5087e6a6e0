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
    private static final int MOST_HAZARD_STEPS = 30;

    /** In squared standard errors: after a step this short, what is left to the best baseline hazard is negligible. */
    private static final double LAST_HAZARD_STEP = 0.01;

    /** Returns the score, after fitting the baseline hazard if there is one. Its value may be −∞. */
    public Score at(Likelihood point, int[] columns, boolean informed) {
        Likelihood likelihood = point;
        double distance = point.isTimed() ? Double.POSITIVE_INFINITY : 0;
        for (int step = 0; step < MOST_HAZARD_STEPS && distance * rows / weight > LAST_HAZARD_STEP; step++) {
            RiskTally.Step better = tally(new RiskTally(likelihood)).step();
            likelihood = likelihood.withBaseline(better.baseline());
            distance = better.distance();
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
