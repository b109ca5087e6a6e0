package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.spi.Selection;

/** The rounds of least squares: rows are weighted by their reliability and selected from again, until the support settles. */
final class Reweighting {
    private static final String TASK = "weighting rows";
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 6;

    private Reweighting() {}

    static Fit of(FilledTable table, boolean reweight) {
        Run run = table.run();
        LeastSquaresEstimate basis = LeastSquaresEstimate.start(table);
        int[] before = {};
        for (int round = 0; ; round++) {
            SelectorContext context = new SelectorContext(basis);
            Selection selection = context.select();
            LeastSquaresEstimate next = basis.after(context.scaled().inWorkingUnits(selection.coefficients()));
            Fit fit = new Fit(basis, context.scaled(), selection, next, context.notices(), Optional.empty());
            boolean settled = round >= FEWEST_ROUNDS && Arrays.equals(before, fit.support());
            if (settled || round == MOST_ROUNDS || !reweight || !next.changesWeightsOf(basis)) {
                run.progress(TASK, MOST_ROUNDS, MOST_ROUNDS);
                return settled || round < MOST_ROUNDS ? fit : fit.unsettledSince(before, MOST_ROUNDS);
            }
            run.progress(TASK, round, MOST_ROUNDS);
            before = fit.support();
            basis = next;
        }
    }
}
