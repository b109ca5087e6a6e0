package org.gaplasso.internal.likelihood;

import java.util.List;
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
        return tally(new ScoreTally(withBestBaseline(point), columns, informed ? columns.length + 1 : 0, false))
                .score(rows / weight);
    }

    /**
     * Returns the information of each column and the constant with each of the {@code newest} last columns and the constant.
     * It has what the gaps add, but not what they take away.
     *
     * @param point that of a {@link Score}
     */
    public double[][] information(Likelihood point, int[] columns, int newest) {
        return tally(new ScoreTally(point, columns, newest + 1, true))
                .score(rows / weight)
                .information();
    }

    /** Returns, for each term, the gradient at each of several points. */
    public double[][] gradients(List<Likelihood> points) {
        return tally(new GradientTally(
                        points.stream().map(this::withBestBaseline).toList()))
                .gradients(rows / weight);
    }

    private Likelihood withBestBaseline(Likelihood point) {
        Likelihood likelihood = point;
        double distance = point.isTimed() ? Double.POSITIVE_INFINITY : 0;
        for (int step = 0; step < MOST_HAZARD_STEPS && distance * rows / weight > LAST_HAZARD_STEP; step++) {
            RiskTally.Step better = tally(new RiskTally(likelihood)).step();
            likelihood = likelihood.withBaseline(better.baseline());
            distance = better.distance();
        }
        return likelihood;
    }

    private <T extends Tally<FilledBatch, T>> T tally(T empty) {
        return blame.call(() -> filled.tally(empty));
    }

    /** Returns whether steps move the intercept. A baseline hazard takes its place. */
    public boolean movesIntercept(Likelihood likelihood) {
        return intercept && !likelihood.isTimed();
    }
}
