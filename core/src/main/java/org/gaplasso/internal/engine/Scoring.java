package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Sample;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Solution;

/**
 * The rounds of a family: the selector chooses on the likelihood's quadratic approximation, the likelihood is maximised
 * over that choice, and the next approximation is taken there.
 */
final class Scoring {
    private static final String TASK = "fitting the likelihood";
    private static final int MOST_ROUNDS = 15;
    private static final int MOST_LESSONS = 6;

    /** The rate is that of the slowest direction, and a change of the support can exaggerate it. */
    private static final double MOST_LOST_TO_IMPUTER = 0.25;

    private static final int FEWEST_SAMPLED_EVENTS = 200;

    /** In squared standard errors for each term: a lesson that moves the coefficients less is the last. */
    private static final double LEARNED = 0.25;

    /** The rounds given to a penalised fit for its dispersion and its gaps to settle. */
    private static final int PENALISED_ROUNDS = 3;

    /** Of the response's spread: a gradient below this makes a selector's coefficients a least-squares refit. */
    private static final double STATIONARY = 1e-6;

    /** In squared standard errors: coefficients that move less have arrived. */
    private static final double STILL = 1e-4;

    private final boolean integrate;

    /** The refits since the imputer last changed, to notice when the selection goes round in a circle. */
    private final List<FamilyEstimate> visited = new ArrayList<>();

    private int lessonsLeft;

    /** How far each lesson moved the coefficients, in standard errors. */
    private final List<Double> lessons = new ArrayList<>();

    private Scoring(boolean integrate, int mostLessons) {
        this.integrate = integrate;
        this.lessonsLeft = integrate ? mostLessons : 0;
    }

    /**
     * A tall table makes its first rounds on a sample. The imputer then learns from all responses only if the sample's have
     * shown that it has something to learn.
     */
    static Fit of(FilledTable table, boolean integrate) {
        int most = Sample.rowsToFit(table.working().width());
        ColumnSummary outcomes = table.isTimed()
                ? table.columns().tally().events()
                : table.columns().response();
        double share = table.family().plugin().outcome() == Family.Outcome.NUMBER ? 1 : rarerShare(outcomes);
        if (table.rows().count() < 2L * most || most * share < FEWEST_SAMPLED_EVENTS) {
            return of(FamilyEstimate.start(table), integrate);
        }
        Scoring onSample = new Scoring(integrate, 2);
        Likelihood rough = onSample.from(FamilyEstimate.start(table.sampled(most)))
                .estimate()
                .likelihood();
        FamilyTable all = FamilyTable.of(table);
        return new Scoring(integrate, onSample.lessons.size() > 1 ? MOST_LESSONS : 0)
                .checked(FamilyEstimate.at(all, rough.withBaseline(all.times()), false));
    }

    /** Returns a lower bound on the share of rows with an event, or without one if that is smaller and the outcome is 0 or 1. */
    private static double rarerShare(ColumnSummary outcomes) {
        return outcomes.hasTwoValues()
                ? Math.min(outcomes.mean(), outcomes.max() - outcomes.mean()) / outcomes.max()
                : outcomes.mean() / outcomes.max();
    }

    static Fit of(FamilyEstimate start, boolean integrate) {
        return new Scoring(integrate, start.table().run().isFold() ? 1 : MOST_LESSONS).checked(start);
    }

    private Fit checked(FamilyEstimate start) {
        Fit fit = allowingForLessons(from(start));
        start.table().run().progress(TASK, MOST_ROUNDS, MOST_ROUNDS);
        return fit.estimate() instanceof FamilyEstimate last && !last.refit().converged()
                ? fit.unfinished(
                        "the fit did not converge",
                        Notice.warning(
                                "not-converged",
                                "The likelihood of the "
                                        + last.table().family().blame().label() + " had not reached its"
                                        + " maximum when the steps ran out. Look for columns with wild values, or that"
                                        + " give the response away."))
                : fit;
    }

    /**
     * Where the imputer and the coefficients pull at each other, each lesson moves the coefficients a share of what the one
     * before did. As in the supplemented EM algorithm, that share is what the imputer's own doubt takes of the information.
     */
    private Fit allowingForLessons(Fit fit) {
        if (lessons.size() < 2 || !(fit.estimate() instanceof FamilyEstimate last)) {
            return fit;
        }
        double share = Math.min(MOST_LOST_TO_IMPUTER, lessons.get(1) / lessons.get(0));
        FamilyTable rows = last.rows();
        FilledTable worthLess = rows.table().withRowWorth(rows.table().rowWorth() * (1 - share));
        FamilyEstimate estimate = new FamilyEstimate(
                new FamilyTable(worthLess, rows.spreads(), rows.times()), last.refit(), last.separating());
        return new Fit(fit.basis(), fit.scaled(), fit.selection(), estimate, fit.notices(), fit.unfinished());
    }

    private Fit from(FamilyEstimate start) {
        FamilyEstimate basis = taught(start);
        for (int round = 1; ; round++) {
            basis.table().run().progress(TASK, round - 1L, MOST_ROUNDS);
            SelectorContext context = new SelectorContext(basis);
            Selection selection = context.select();
            LinearFit chosen = context.scaled().inWorkingUnits(selection.coefficients());
            int[] before = basis.likelihood().fit().support();
            FamilyEstimate next;
            if (context.isPenalisedLikelihood(selection)) {
                next = basis.holding(chosen, integrate);
                if (round >= PENALISED_ROUNDS || !(integrate || isNumber(next))) {
                    return polished(next, context, selection);
                }
            } else if (isRefit(context.problem(), selection.coefficients())) {
                next = basis.refitting(chosen, integrate);
                if (Arrays.equals(before, chosen.support()) && (lessonsLeft == 0 || before.length == 0)) {
                    return reporting(basis, context, selection, next);
                }
                Optional<FamilyEstimate> bestOfCircle = bestOfCircle(next);
                if (bestOfCircle.isPresent()) {
                    SelectorContext there = new SelectorContext(bestOfCircle.get());
                    return reporting(bestOfCircle.get(), there, there.select(), bestOfCircle.get());
                }
            } else {
                next = basis.holding(chosen, integrate);
                if (hardlyMoved(basis, context, selection)) {
                    return reporting(basis, context, selection, next);
                }
            }
            if (round == MOST_ROUNDS) {
                return reporting(basis, context, selection, next).unsettledSince(before, MOST_ROUNDS);
            }
            basis = taught(next);
        }
    }

    /** The imputer learns from the responses once, and again after each round while that moves the coefficients. */
    private FamilyEstimate taught(FamilyEstimate estimate) {
        int size = estimate.likelihood().fit().support().length;
        if (lessonsLeft == 0 || size == 0) {
            return estimate;
        }
        Optional<FamilyEstimate> taught = estimate.withTaughtImputer();
        taught.ifPresent(after -> lessons.add(Math.sqrt(after.refit().distance())));
        lessonsLeft = taught.filter(after -> after.refit().distance() > LEARNED * size)
                        .isPresent()
                ? lessonsLeft - 1
                : 0;
        visited.clear();
        return taught.orElse(estimate);
    }

    /**
     * An approximation judges a term by its score while it is out and by its Wald statistic once it is in. Where the two
     * disagree the selection goes round in a circle, and the likelihood itself decides, by the extended BIC.
     */
    private Optional<FamilyEstimate> bestOfCircle(FamilyEstimate latest) {
        List<int[]> supports = visited.stream()
                .map(estimate -> estimate.likelihood().fit().support())
                .toList();
        int[] support = latest.likelihood().fit().support();
        int first = IntStream.range(0, supports.size())
                .filter(k -> Arrays.equals(supports.get(k), support))
                .findFirst()
                .orElse(-1);
        visited.add(latest);
        if (first < 0) {
            return Optional.empty();
        }
        return visited.subList(first + 1, visited.size()).stream()
                .min(Comparator.comparingDouble(estimate -> {
                    Likelihood point = estimate.likelihood()
                            .withDispersion(latest.likelihood().dispersion());
                    return point.fit().support().length * latest.rows().costPerTerm() - 2 * latest.valueAt(point);
                }))
                .map(best -> best.refitting(best.likelihood().fit(), integrate));
    }

    private static boolean isNumber(FamilyEstimate estimate) {
        return estimate.likelihood().family().outcome() == Family.Outcome.NUMBER;
    }

    private static boolean isRefit(LassoProblem problem, double[] coefficients) {
        double[] gradient = problem.residualCorrelations(coefficients);
        return IntStream.range(0, gradient.length)
                .allMatch(j -> coefficients[j] == 0
                        || Math.abs(gradient[j])
                                <= STATIONARY * Math.sqrt(problem.gram(j, j) * problem.responseMeanSquare()));
    }

    private static boolean hardlyMoved(FamilyEstimate basis, SelectorContext context, Selection selection) {
        double[] now = selection.coefficients();
        double[] before = context.scaled().coefficientsOf(basis.likelihood().fit());
        LassoProblem problem = context.problem();
        double moved = IntStream.range(0, now.length)
                .mapToDouble(j -> Math.pow(now[j] - before[j], 2) * problem.gram(j, j))
                .sum();
        return moved * problem.rows() < STILL * basis.likelihood().dispersion();
    }

    private static Fit reporting(
            Estimate basis, SelectorContext context, Selection selection, FamilyEstimate estimate) {
        Selection reported = selection.withCoefficients(
                context.scaled().coefficientsOf(estimate.likelihood().fit()));
        return new Fit(basis, context.scaled(), reported, estimate, context.notices(), Optional.empty());
    }

    /** Solves at the chosen λ to the last digits, and poses the problem there, so that certifiers see the true gradient. */
    private static Fit polished(FamilyEstimate near, SelectorContext context, Selection selection) {
        Solution exact = context.polish(near, selection.lasso());
        LinearFit fit = new LinearFit(
                near.likelihood().fit().intercept(),
                context.scaled().inWorkingUnits(exact.coefficients()).coefficients());
        FamilyEstimate last = FamilyEstimate.at(near.rows(), near.likelihood().withFit(fit), false);
        Selection reported = Selection.of(exact).withPath(selection.path(), selection.criterion(), selection.scores());
        return new Fit(last, last.pose(), reported, last, context.notices(), Optional.empty());
    }
}
