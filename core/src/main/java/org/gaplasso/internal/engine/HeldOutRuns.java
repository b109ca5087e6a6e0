package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Optional;
import org.gaplasso.Result;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.internal.scoring.HeldOutScore;
import org.gaplasso.spi.Family;

/** Runs the pipeline again without some rows, and has {@link HeldOutScore} judge them on those. */
final class HeldOutRuns {
    private static final int FEWEST_ROWS = 20;

    /** From this many rows on, a fifth of them is enough to score on. */
    private static final int ONE_SPLIT_ROWS = 3000;

    /** Below this many rows, a fit loses too much without a third of them, and is quick to repeat. */
    private static final int THREE_FOLD_ROWS = 400;

    private HeldOutRuns() {}

    /** Returns nothing if there are too few rows, groups or events to split. */
    static Optional<Result.HeldOut> of(Prepared prepared, Run run) {
        Rows all = prepared.input().rows();
        int most = Sample.rowsToFit(prepared.columns().usable().length);
        LocalRows raw = Sample.of(all, most, run.seed(), run.workers()).rows();
        LocalRows rows = raw.selectColumns(new int[0]).map(prepared.coding());
        Family family = prepared.family().plugin();
        int parts =
                (int) Math.min(rows.units(), rows.count() >= THREE_FOLD_ROWS && rows.count() < ONE_SPLIT_ROWS ? 3 : 5);
        if (rows.count() < FEWEST_ROWS || parts < 2) {
            return Optional.empty();
        }
        Partition folds = FilledTable.folds(rows, family, parts, Partition.mix(run.seed() + 1));
        boolean oneSplit = rows.count() >= ONE_SPLIT_ROWS && HeldOutScore.hasEnoughForOneSplit(family, rows);
        HeldOutScore.Predicted[] predicted = new HeldOutScore.Predicted[oneSplit ? 1 : parts];
        try {
            run.workers()
                    .forEach(
                            predicted.length,
                            fold -> predicted[fold] = predict(prepared.input(), raw, folds.singlingOut(fold), run));
        } catch (InputException tooFew) {
            run.notice(Notice.info(
                    "no-held-out-score",
                    "There is no held-out score, since a part of the rows could not be fitted: "
                            + tooFew.getMessage()));
            return Optional.empty();
        }
        String method = (oneSplit
                        ? "a fifth of "
                                + (rows.count() < all.count() ? "a sample of " + rows.count() + " rows" : "the rows")
                        : parts + " folds")
                + (rows.units() < rows.count() ? ", keeping groups whole" : "");
        return HeldOutScore.of(family, List.of(predicted), method);
    }

    /** Even the terms are chosen afresh, since that choice may look at the response. */
    private static HeldOutScore.Predicted predict(Input input, LocalRows raw, Partition split, Run run) {
        Run fold = run.forFold();
        Input offered = input.withRows(raw.select(raw.positions(split, 0)));
        Prepared training = Prepared.of(KeptRows.of(offered, fold).orElse(offered), fold);
        Fitted fitted = Fitted.of(training.fill(fold), false);
        Fit fit = fitted.fit();
        LocalRows held = raw.select(raw.positions(split, 1))
                .map(training.change())
                .selectColumns(training.columns().usable());
        LinearFit linear = fit.linear();
        ResponseScale scale = fit.estimate().scale();
        double[] means = new double[(int) held.count()];
        double[] variances = new double[means.length];
        for (Batch batch : held.batches()) {
            FilledBatch filled = new FilledBatch(batch, fit.table().learned().imputer());
            double[] added =
                    filled.fillVariances(linear.coefficients(), fit.table().working());
            int row = (int) batch.firstRow();
            for (Submodels.Predictor one :
                    fitted.submodels().predictors(batch.values(), filled::column, linear, added, scale)) {
                means[row] = one.scale().expected(one.value(), one.fillVariance());
                variances[row++] = one.scale().noise().variance(one.fillVariance());
            }
        }
        return new HeldOutScore.Predicted(held.all(), means, variances);
    }
}
