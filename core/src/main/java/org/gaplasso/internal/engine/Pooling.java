package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaplasso.Result;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.evidence.Pooled;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Solution;

/**
 * Multiple imputation: one support is selected on the stacked copies, refitted in each, and pooled by Rubin's rules.
 *
 * <p>The stack counts as n·(1 − γ) rows, where γ is the share of the information that the gaps have taken. At first that
 * is the share of missing cells (Wood, White and Royston 2008), and then what Rubin's rules find for the first support.
 */
final class Pooling {
    private static final int FEWEST_ROWS = 10;

    private final FilledTable table;
    private final FilledTable stack;
    private final int copies;
    private final int rows;

    /**
     * A selection on the stack.
     *
     * @param pooled each term of its support, in the user's units
     * @param converged whether every copy's refit did
     */
    private record Round(Fit fit, List<Pooled> pooled, boolean converged) {
        double missingInformation() {
            return pooled.stream()
                    .mapToDouble(Pooled::missingInformation)
                    .average()
                    .orElse(0);
        }
    }

    private Pooling(FilledTable table, int copies) {
        this.table = table;
        this.copies = copies;
        this.rows = (int) table.rows().count();
        LocalRows stacked = Copies.stacked(table, copies);
        Columns columns = table.columns().ofOtherRows(stacked, table.penalties());
        this.stack = FilledTable.of(
                stacked, table.family(), columns, table.penalties(), table.run().forCompleteRows());
    }

    static Fitted of(FilledTable table, int copies) {
        Pooling pooling = new Pooling(table, copies);
        double guess = table.columns().missingShare();
        Round first = pooling.round(guess);
        Round last = first.missingInformation() > guess ? pooling.round(first.missingInformation()) : first;
        Fit fit = pooling.onFilledTable(last);
        fit.notices().forEach(table.run()::notice);
        table.run()
                .notice(Notice.info(
                        "pooled-copies",
                        "The coefficients and intervals are pooled over " + copies
                                + " copies by Rubin's rules, which take"
                                + " the selection as given. The gaps cause "
                                + Math.round(100 * last.missingInformation())
                                + "% of a typical coefficient's variance."));
        return new Fitted(fit, pooling.intervals(last), Submodels.NONE);
    }

    private Round round(double missingInformation) {
        double share = Math.min(1, Math.max(1 - missingInformation, (double) FEWEST_ROWS / rows));
        Fit fit = Fit.of(stack.withRowWorth(share / copies));
        int[] support = fit.support();
        double[][] estimates = new double[support.length][copies];
        double[][] variances = new double[support.length][copies];
        boolean[] converged = new boolean[copies];
        table.run().workers().forEach(copies, copy -> {
            LocalRows own = stack.localRows()
                    .select(IntStream.range(copy * rows, (copy + 1) * rows).toArray());
            FamilyEstimate refit = FamilyEstimate.start(stack.with(own, stack.learned()))
                    .refitting(fit.estimate().likelihood().fit(), false);
            double[] working = refit.refit().variances(table.hasIntercept() && !table.isTimed());
            for (int k = 0; k < support.length; k++) {
                double spread = stack.working().spreads()[support[k]];
                estimates[k][copy] = refit.likelihood().fit().coefficients()[support[k]] / spread;
                variances[k][copy] = working[k] / (spread * spread);
            }
            converged[copy] = refit.refit().converged();
        });
        return new Round(
                fit,
                IntStream.range(0, support.length)
                        .mapToObj(k -> Pooled.of(estimates[k], variances[k]))
                        .toList(),
                IntStream.range(0, copies).allMatch(copy -> converged[copy]));
    }

    /** The evidence must count each row once, so it rests on the likelihood of the observed cells, and not on the stack. */
    private Fit onFilledTable(Round round) {
        int[] support = round.fit.support();
        double[] working = new double[table.working().width()];
        for (int k = 0; k < support.length; k++) {
            working[support[k]] =
                    round.pooled.get(k).estimate() * table.working().spreads()[support[k]];
        }
        boolean integrate = table.givesVariances();
        FamilyEstimate start = FamilyEstimate.start(table);
        FamilyEstimate refit =
                start.refitting(new LinearFit(start.likelihood().fit().intercept(), working), integrate);
        FamilyEstimate basis =
                integrate && support.length > 0 ? refit.withTaughtImputer().orElse(refit) : refit;
        FamilyEstimate held =
                basis.holding(new LinearFit(basis.likelihood().fit().intercept(), working), integrate);
        ScaledProblem scaled = basis.pose();
        Fit fit = new Fit(
                basis,
                scaled,
                rescaled(round.fit, scaled)
                        .withCoefficients(
                                scaled.coefficientsOf(held.likelihood().fit())),
                new FamilyEstimate(held.rows(), held.refit(), basis.separating()),
                round.fit.notices(),
                round.fit.unfinished());
        return round.converged
                ? fit
                : fit.unfinished(
                        "the fit did not converge",
                        Notice.warning(
                                "not-converged",
                                "The likelihood had not reached its maximum in every copy when the steps ran out. Look for"
                                        + " columns with wild values, or that give the response away."));
    }

    private static Selection rescaled(Fit onStack, ScaledProblem to) {
        double[] from = onStack.scaled().scales();
        double[] scales = to.scales();
        UnaryOperator<Solution> rescale = solution -> {
            double[] coefficients = solution.coefficients();
            Arrays.setAll(coefficients, j -> coefficients[j] * scales[j] / from[j]);
            return Solution.of(solution.lambda(), coefficients, solution.status(), solution.dualityGap());
        };
        Selection chosen = onStack.selection();
        return Selection.of(rescale.apply(chosen.lasso()))
                .withPath(chosen.path().stream().map(rescale).toList(), chosen.criterion(), chosen.scores())
                .ofAnotherProblem();
    }

    private Map<String, Result.Interval> intervals(Round round) {
        int[] support = round.fit.support();
        Map<String, Result.Interval> intervals = new LinkedHashMap<>();
        for (int k = 0; k < support.length; k++) {
            Pooled term = round.pooled.get(k);
            if (Double.isFinite(term.variance())) {
                intervals.put(
                        table.run().featureName(support[k]), term.interval(Math.max(1, rows - support.length - 1)));
            }
        }
        return intervals;
    }
}
