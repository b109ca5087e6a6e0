package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.spi.Selection;

/**
 * The rounds of least squares: rows are weighted by their reliability and selected from again, until the support settles.
 * Weights need only rough coefficients, so a tall table makes its first rounds on a sample.
 */
final class Reweighting {
    private static final String TASK = "weighting rows";
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 6;

    private static final int FEWEST_SAMPLED_ROWS_PER_TERM = 10;

    private Reweighting() {}

    static Fit of(FilledTable table, boolean reweight) {
        int width = Math.max(1, table.working().width());
        long count = table.rows().count();
        // A sample of more than half of the rows would save nothing.
        int most = count <= 2L * Sample.rowsToFit(width) ? (int) count : Sample.rowsToFit(width);
        boolean isAtHand = table.rows().inMemory().isPresent() && count <= most;
        if (!reweight || isAtHand || most < Math.min(count, (long) FEWEST_SAMPLED_ROWS_PER_TERM * width)) {
            return rounds(
                    LeastSquaresEstimate.start(table), reweight, table.run().isFold() ? 1 : FEWEST_ROUNDS);
        }
        FilledTable some = table.sampled(most);
        Fit rough = rounds(LeastSquaresEstimate.start(some), true, FEWEST_ROUNDS);
        if (some.rows().count() < count) {
            LeastSquaresEstimate last = (LeastSquaresEstimate) rough.estimate();
            return last.noise().fitted().base() > 0
                    ? rounds(last.on(table), true, 0)
                    : rounds(LeastSquaresEstimate.start(table), true, FEWEST_ROUNDS);
        }
        // The sample was all that a cluster holds, so the last round is only repeated there.
        LeastSquaresEstimate basis = ((LeastSquaresEstimate) rough.basis()).on(table);
        Fit again = round(basis);
        return rough.unfinished().isEmpty()
                ? again
                : again.unsettledSince(basis.fit().support(), MOST_ROUNDS);
    }

    private static Fit rounds(LeastSquaresEstimate start, boolean reweight, int fewest) {
        Run run = start.table().run();
        LeastSquaresEstimate basis = start;
        for (int round = 0; ; round++) {
            Fit fit = round(basis);
            LeastSquaresEstimate next = (LeastSquaresEstimate) fit.estimate();
            int[] before = basis.fit().support();
            boolean settled = (round >= fewest || next.keepsWeightsOf(basis)) && Arrays.equals(before, fit.support());
            if (settled || round == MOST_ROUNDS || !reweight || !next.changesWeightsOf(basis)) {
                run.progress(TASK, MOST_ROUNDS, MOST_ROUNDS);
                return settled || round < MOST_ROUNDS ? fit : fit.unsettledSince(before, MOST_ROUNDS);
            }
            run.progress(TASK, round, MOST_ROUNDS);
            basis = next;
        }
    }

    private static Fit round(LeastSquaresEstimate basis) {
        SelectorContext context = new SelectorContext(basis);
        Selection selection = context.select();
        LeastSquaresEstimate next = basis.after(context.scaled().inWorkingUnits(selection.coefficients()));
        return new Fit(basis, context.scaled(), selection, next, context.notices(), Optional.empty());
    }
}
