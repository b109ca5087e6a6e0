package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.ResidualTally;
import org.gaplasso.internal.rows.Weighting;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Solution;

/** The selector's choice under one set of row weights. */
record Fit(
        FilledTable table,
        Weighting weighting,
        ScaledProblem scaled,
        Selection selection,
        LinearFit linear,
        NoiseEstimate noise,
        double rSquared,
        List<Notice> notices) {
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 6;

    /** Selects; under reliability weighting, goes on reweighting and selecting until the support settles. */
    static Fit of(FilledTable table) {
        Run run = table.run();
        boolean reweight = wantsWeights(table);
        Fit fit = select(table, Weighting.NONE);
        for (int round = 1; reweight && round <= MOST_ROUNDS && fit.wouldChangeWeights(); round++) {
            run.progress("weighting rows", round - 1L, MOST_ROUNDS);
            int[] before = fit.linear.support();
            fit = select(table, new Weighting(fit.linear, fit.noise.fitted()));
            if (round >= FEWEST_ROUNDS && Arrays.equals(before, fit.linear.support())) {
                break;
            }
            if (round == MOST_ROUNDS) {
                run.notice(fit.unsettledSince(before));
            }
        }
        run.progress("weighting rows", MOST_ROUNDS, MOST_ROUNDS);
        fit.notices.forEach(run::notice);
        return fit;
    }

    private Notice unsettledSince(int[] before) {
        List<String> moved = IntStream.range(0, table.working().width())
                .filter(j -> (linear.coefficients()[j] != 0) != (Arrays.binarySearch(before, j) >= 0))
                .mapToObj(table.run()::featureName)
                .toList();
        return Notice.info(
                "selection-not-settled",
                "The selection had not settled after " + MOST_ROUNDS + " rounds of weighting rows. The last round"
                        + " added or dropped " + Columns.list(moved) + ", so take that choice as a close call.");
    }

    private static boolean wantsWeights(FilledTable table) {
        Plan plan = table.run().plan();
        if (!plan.general().get(Plan.WEIGHTING).equals(Plan.RELIABILITY)
                || table.columns().missingShare() == 0) {
            return false;
        }
        if (!table.givesVariances()) {
            table.run()
                    .notice(Notice.info(
                            "no-weighting",
                            "Rows are not weighted by reliability: the "
                                    + plan.imputer().blame().label() + " does not say how sure its fills are."));
            return false;
        }
        return true;
    }

    private boolean wouldChangeWeights() {
        return noise.fitted().base() > 0 && (noise.anyFilled() || weighting.byReliability());
    }

    private static Fit select(FilledTable table, Weighting weighting) {
        ScaledProblem scaled =
                table.scaled(table.products(weighting, Partition.whole()).get(0));
        Run round = table.run().holdingNotices();
        Selection selection = table.working().width() == 0
                ? Selection.of(Solution.of(0, new double[0], Solution.Status.CONVERGED, 0))
                : ask(round, new SelectorContext(round, table, weighting, scaled));
        LinearFit linear = scaled.inUserUnits(selection.coefficients());
        ResidualTally residuals = table.filled().tally(new ResidualTally(table.working(), linear));
        NoiseEstimate noise = NoiseEstimate.of(
                residuals.bins(), table.rows().count(), linear.support().length + 1, weighting.byReliability());
        return new Fit(table, weighting, scaled, selection, linear, noise, residuals.rSquared(), round.notices());
    }

    private static Selection ask(Run run, SelectorContext context) {
        Blame blame = run.plan().selector().blame();
        Selection selection = blame.call(() -> run.plan().selector().plugin().select(context));
        int features = context.problem().features();
        blame.requireFinite(selection.coefficients(), features, "coefficients");
        blame.requireFinite(selection.lasso().coefficients(), features, "Lasso coefficients");
        blame.requireFinite(new double[] {selection.lasso().lambda()}, 1, "values of λ");
        selection.path().forEach(step -> blame.requireFinite(step.coefficients(), features, "path coefficients"));
        return selection;
    }
}
