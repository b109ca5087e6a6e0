package org.gaplasso.solvers.internal.selection;

import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;

/** Scores the least-squares refit of each support on the Lasso path, then improves the best one step by step. */
record Ebic(double gamma, boolean refine, boolean secondLook, Grid grid) implements Selector {
    /** The path first stops at this many features, and goes further only if the best support is near its end. */
    private static final int FIRST_REACH = 64;

    private static final int SPARE_REACH = 8;

    @Override
    public Selection select(SelectionContext context) {
        return choose(context, FIRST_REACH);
    }

    @Override
    public int[] reselect(FitContext halfSample, Selection chosen) {
        int reach = 2 * support(chosen.coefficients()).length + SPARE_REACH;
        return support(choose(halfSample, reach).coefficients());
    }

    private Selection choose(FitContext context, int firstReach) {
        LassoProblem problem = context.problem();
        Criterion criterion = Criterion.of(problem, context.effectiveRows(), gamma, context.errorVariance());
        double[] lambdas = grid.lambdas(problem);
        LeastSquares refit = new LeastSquares(problem);
        for (int reach = firstReach; ; reach *= 4) {
            List<Solution> path = context.quadraticPath(problem, lambdas, Math.min(reach, criterion.mostFeatures()));
            double[] scores = path.stream()
                    .mapToDouble(solution -> score(refit, solution, criterion))
                    .toArray();
            Solution best = path.get(middleOfLowest(scores));
            if (path.size() == lambdas.length
                    || reach >= criterion.mostFeatures()
                    || 2 * best.support().length <= reach) {
                return Selection.of(best)
                        .withCoefficients(finish(context, refit, best, criterion))
                        .withPath(path, "extended BIC", scores);
            }
        }
    }

    private static double score(LeastSquares refit, Solution solution, Criterion criterion) {
        if (solution.support().length > criterion.mostFeatures()) {
            return Double.NaN;
        }
        refit.moveTo(solution.support());
        return criterion.score(refit.meanSquaredResidual(), refit.members().length);
    }

    /** A support lasts over a stretch of λ; in the middle of it the Lasso is furthest from changing. */
    private static int middleOfLowest(double[] scores) {
        int first = 0;
        for (int step = 1; step < scores.length; step++) {
            first = scores[step] < scores[first] - Stepwise.TIE ? step : first;
        }
        int last = first;
        while (last + 1 < scores.length && scores[last + 1] <= scores[first] + Stepwise.TIE) {
            last++;
        }
        return (first + last) / 2;
    }

    private double[] finish(FitContext context, LeastSquares refit, Solution best, Criterion criterion) {
        refit.moveTo(best.support());
        if (refine) {
            Stepwise search = Stepwise.from(context.problem(), refit.members(), criterion);
            search.improve();
            if (secondLook) {
                SecondLook.admit(search, context.problem(), criterion);
            }
            refit.moveTo(search.support());
        }
        int size = refit.members().length;
        if (size >= criterion.mostFeatures() && size < context.problem().features()) {
            context.notice(Notice.warning(
                    "support-limit",
                    "The selection stopped at " + size + " features, the most that "
                            + Math.round(context.effectiveRows())
                            + " rows can vouch for. More may matter: add rows, or use"
                            + " the predict preset."));
        }
        return refit.coefficients();
    }

    private static int[] support(double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
    }
}
