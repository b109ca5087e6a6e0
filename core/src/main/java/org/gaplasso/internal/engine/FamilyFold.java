package org.gaplasso.internal.engine;

import org.gaplasso.data.InputException;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.likelihood.Scorer;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.SelectionContext;

/**
 * A fold that is scored by a family's deviance. The imputer, the scaling and the intercept have not seen the held-out rows.
 *
 * @param scored the held-out rows. A partial likelihood does not add up over rows, so for times these are all rows, and
 *     the training rows' own is taken off, as Verweij and van Houwelingen proposed.
 */
record FamilyFold(LassoProblem training, PenalisedLikelihood penalised, FamilyTable scored, double heldOutWeight)
        implements SelectionContext.Fold {

    /** The cause of refusing folds of rows that are not in memory. */
    static final class OnCluster extends Exception {
        private static final long serialVersionUID = 1L;
    }

    static FamilyFold of(FamilyEstimate whole, Partition trainingAndHeldOut) {
        FilledTable table = whole.table();
        LocalRows all = table.rows()
                .inMemory()
                .orElseThrow(() -> new InputException(
                        "On a cluster, folds can be held out only for least squares, and not" + " under the "
                                + table.family().blame().label() + ". Use the selector ebic.",
                        new OnCluster()));
        Rows.Learned learned = table.relearned(trainingAndHeldOut);
        FamilyTable training = FamilyTable.of(table.with(all.select(all.positions(trainingAndHeldOut, 0)), learned));
        LocalRows others = table.isTimed() ? all : all.select(all.positions(trainingAndHeldOut, 1));
        Likelihood empty = whole.likelihood().withFit(training.guess().fit()).withBaseline(training.times());
        FamilyEstimate start = FamilyEstimate.at(training, empty, false);
        ScaledProblem scaled = start.pose();
        return new FamilyFold(
                scaled.problem(),
                new PenalisedLikelihood(start, scaled.factors()),
                FamilyTable.of(table.with(others, learned)),
                whole.rows().spreads().weight() - training.spreads().weight());
    }

    @Override
    public double heldOutError(double[] coefficients) {
        Likelihood fitted = penalised.at(coefficients);
        double seen = fitted.isTimed() ? weightedSum(penalised.held().rows(), fitted) : 0;
        return -2
                * fitted.dispersion()
                * (weightedSum(scored, fitted.withBaseline(scored.times())) - seen)
                / heldOutWeight;
    }

    private static double weightedSum(FamilyTable rows, Likelihood likelihood) {
        Scorer scorer = rows.scorer();
        return scorer.at(likelihood, new int[0], false).value() * scorer.weight() / scorer.rows();
    }
}
