package org.gaplasso.solvers.internal.corrected;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;

/**
 * The Lasso on the moments of the observed cells (Loh and Wainwright 2012), after a {@link Projection} of the features' and
 * the response's moments together, which keeps the loss above zero. It takes the last support on the path in which
 * the most features clear the extended BIC's bar in a refit, and drops those that do not. Its λ is the first that has the rest.
 */
record CorrectedCovariance(double power) implements Selector {
    /** Each step of the projection takes time in the cube of the number of features. */
    private static final int MOST_FEATURES = 500;

    private static final int LAMBDAS = 60;
    private static final double LAST_LAMBDA = 1e-3;

    /** The search stops at a support of this many features more than twice the best count so far. */
    private static final int SPARE_FEATURES = 15;

    /** A path with its scores, and the fit that was chosen from one of its steps; all for standardised columns. */
    private record Choice(ObservedMoments moments, List<Solution> path, double[] scores, int step, MomentFit fit) {}

    @Override
    public boolean refuses(Family family) {
        return !family.isNormal();
    }

    @Override
    public Selection select(SelectionContext context) {
        if (context.errorVariance().isPresent()) {
            throw new InputException("The selector corrected-covariance needs plain least squares, with no censored"
                    + " response and no weighting by reliability. Use --preset default.");
        }
        if (context.problem().features() > MOST_FEATURES) {
            throw new InputException("The table has " + context.problem().features() + " features, and the selector"
                    + " corrected-covariance takes at most " + MOST_FEATURES
                    + ". Drop columns, or use --preset default.");
        }
        Choice choice = choose(context);
        double[] factors = context.scales();
        Arrays.setAll(factors, j -> choice.moments.spread(j) > 0 ? factors[j] / choice.moments.spread(j) : 0);
        List<Solution> path =
                choice.path.stream().map(step -> times(step, factors)).toList();
        double[] coefficients = new double[factors.length];
        int[] support = choice.fit.support();
        for (int k = 0; k < support.length; k++) {
            coefficients[support[k]] = choice.fit.coefficients()[k] * factors[support[k]];
        }
        return Selection.of(path.get(choice.step))
                .withCoefficients(coefficients)
                .withPath(path, "minus the number of clear features", choice.scores)
                .ofAnotherProblem();
    }

    @Override
    public int[] reselect(FitContext halfSample, Selection chosen) {
        return choose(halfSample).fit.support();
    }

    private Choice choose(FitContext context) {
        ObservedMoments moments = new ObservedMoments(context.data(), context.hasIntercept(), context.workers());
        LassoProblem problem = problem(moments, context);
        double rows = context.effectiveRows();
        double bar = Math.log(rows) + 2 * Math.log(problem.features());
        double max = problem.lambdaMax();
        double[] lambdas = IntStream.range(0, max > 0 ? LAMBDAS : 1)
                .mapToDouble(step -> max * Math.pow(LAST_LAMBDA, step / (LAMBDAS - 1.0)))
                .toArray();
        List<Solution> path = context.path(problem, lambdas, (int) Math.max(1, rows / 2));
        double[] scores = new double[path.size()];
        Arrays.fill(scores, Double.NaN);
        MomentFit fit = MomentFit.of(problem, moments, path.get(0).support());
        MomentFit best = fit;

        for (int step = 0; step < path.size(); step++) {
            int[] support = path.get(step).support();
            if (support.length > 2 * best.clearing(bar) + SPARE_FEATURES) {
                break;
            }
            if (step > 0 && !Arrays.equals(support, path.get(step - 1).support())) {
                fit = MomentFit.of(problem, moments, support);
            }
            scores[step] = -fit.clearing(bar);
            if (fit.clearing(bar) >= best.clearing(bar)) {
                best = fit;
            }
        }
        MomentFit kept = best.pruned(problem, moments, bar);
        int first = IntStream.range(0, path.size())
                .filter(step -> Arrays.stream(kept.support())
                        .allMatch(j -> problem.penaltyFactor(j) == 0
                                || Arrays.binarySearch(path.get(step).support(), j) >= 0))
                .findFirst()
                .orElseThrow();
        return new Choice(moments, path, scores, first, kept);
    }

    private LassoProblem problem(ObservedMoments moments, FitContext context) {
        Projection projection = Projection.of(moments.moments(), moments.shares(), power);
        if (!projection.converged()) {
            context.notice(
                    Notice.warning(
                            "projection-not-converged",
                            "The projection of the pairwise moments had not settled when its steps ran out. Lower selector.power."));
        }
        LassoProblem filled = context.problem();
        int p = filled.features();
        double[][] joint = projection.matrix();
        double spread = moments.spread(p);
        return LassoProblem.ofGram(
                        Arrays.stream(joint, 0, p)
                                .map(row -> Arrays.copyOf(row, p))
                                .toArray(double[][]::new),
                        Arrays.stream(joint[p], 0, p)
                                .map(moment -> moment * spread)
                                .toArray(),
                        joint[p][p] * spread * spread,
                        filled.rows())
                .withPenaltyFactors(
                        IntStream.range(0, p).mapToDouble(filled::penaltyFactor).toArray());
    }

    private static Solution times(Solution solution, double[] factors) {
        double[] coefficients = solution.coefficients();
        Arrays.setAll(coefficients, j -> coefficients[j] * factors[j]);
        return Solution.of(solution.lambda(), coefficients, solution.status(), solution.dualityGap());
    }
}
