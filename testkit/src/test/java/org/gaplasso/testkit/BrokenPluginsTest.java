package org.gaplasso.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;
import org.junit.jupiter.api.Test;

/** Each plugin here has one fault. The check for it must fail with its lesson, and pass the reference plugin. */
class BrokenPluginsTest {
    private static final Certificate HOLDS = Certificate.of(Certificate.Verdict.HOLDS, "It holds.");

    @Test
    void imputersThatFillWrongly() {
        assertCaught(Faulty.filling((sound, rows) -> rows), ImputerContract::fillsEveryGapAndNothingElse, "with NaN");
        assertCaught(
                Faulty.filling((sound, rows) -> sound.fill(rows).mapRows(row -> row[0] = (float) row[0])),
                ImputerContract::fillsEveryGapAndNothingElse,
                "an observed cell changed");
        assertCaught(
                Faulty.filling((sound, rows) -> Matrix.ofRows(sound.fill(rows).toRows())),
                ImputerContract::fillsRowsThatItHasNotSeen,
                "numbers of rows and columns of a matrix without rows");
        assertCaught(
                Faulty.filling((sound, rows) ->
                        Reference.IMPUTER.fit(rows, PluginContext.of(1)).fill(rows)),
                ImputerContract::fillsEachRowIndependentlyOfTheOthers,
                "learn in fit()");
    }

    @Test
    void anImputerThatNeedsEveryColumnObserved() {
        Imputer fragile = new Faulty.MeanImputer() {
            @Override
            public FittedImputer fit(Matrix features, PluginContext context) {
                if (features.columns() > 1 && Arrays.stream(features.column(1)).allMatch(Double::isNaN)) {
                    throw new ArithmeticException("no values");
                }
                return super.fit(features, context);
            }
        };
        assertCaught(fragile, ImputerContract::copesWithDegenerateTables, "a wholly missing column");
    }

    @Test
    void anImputerThatIgnoresItsSavedState() {
        Imputer forgetful = new Faulty.MeanImputer() {
            @Override
            public FittedImputer restore(ImputerState state, int columns) {
                return super.restore(state.with("means", new double[columns]), columns);
            }
        };
        assertCaught(forgetful, ImputerContract::behavesTheSameAfterSavingAndRestoring, "into save()");
        assertCaught(forgetful, ImputerContract::refusesADamagedState, "a number too many");
    }

    @Test
    void anImputerWithAMemory() {
        AtomicInteger calls = new AtomicInteger();
        Imputer drifting = Faulty.filling((sound, rows) -> {
            int call = calls.incrementAndGet();
            return rows.mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? call : row[j]));
        });
        assertCaught(drifting, ImputerContract::givesOneResultForOneSeed, "context.seed()");
        assertCaught(drifting, ImputerContract::keepsNoStateBetweenCalls, "An earlier call");
        assertCaught(drifting, ImputerContract::fillsFromSeveralThreadsAtOnce, "changed as it was used");
    }

    @Test
    void anImputerThatPrints() {
        Imputer chatty = Faulty.fitting(sound -> {
            System.out.println("fitted");
            return sound;
        });
        assertCaught(chatty, ImputerContract::printsNothing, "context.notice()");
    }

    @Test
    void imputersThatClaimCapabilitiesTheyLack() {
        Imputer unsureOfCompleteRows = Faulty.withVariances((rows, coefficients) -> Arrays.stream(rows.column(0))
                .map(cell -> coefficients[0] * coefficients[0])
                .toArray());
        Imputer givesDeviations = Faulty.withVariances((rows, coefficients) -> Arrays.stream(rows.column(0))
                .map(cell -> Double.isNaN(cell) ? Math.abs(coefficients[0]) : 0)
                .toArray());
        Imputer fickle =
                Faulty.withVariances((rows, coefficients) -> rows.rows() == 0 ? null : new double[rows.rows()]);

        assertFails(() -> runCapabilities(unsureOfCompleteRows), "its variance must be 0");
        assertFails(() -> runCapabilities(givesDeviations), "four times as much");
        assertFails(() -> runCapabilities(fickle), "always or never");
        assertFails(() -> runCapabilities(Faulty.withConstants(1, 2)), "one constant for each column");
        assertFails(() -> runCapabilities(Faulty.withConstants(1, 2, 3, 4, 5, 6)), "only if every gap is");
        assertFails(() -> runCapabilities(new AveragesTooEarly()), "divide only in fitSums()");
    }

    @Test
    void solversThatSolveAnotherProblem() {
        assertCaught(
                Faulty.solvingInstead(problem -> problem.withPenaltyFactors(new double[] {1, 1, 1, 1, 1, 1})),
                SolverContract::honoursPenaltyFactors,
                "the KKT conditions fail");
        assertCaught(
                Faulty.solvingInstead(problem -> problem.withPenaltyFactors(new double[] {0.5, 0.5, 0.5})),
                SolverContract::softThresholdsOrthogonalColumns,
                "The objective is");
        assertCaught(
                Faulty.answering(
                        sound -> Arrays.stream(sound).map(w -> w + 1e-12).toArray()),
                SolverContract::meetsTheKktConditions,
                "not exactly 0");
    }

    @Test
    void aSolverThatAlwaysClaimsToHaveConverged() {
        assertCaught(Faulty.answering(sound -> sound), SolverContract::saysSoWhenItDoesNotConverge, "must say so");
        assertCaught(
                Faulty.answering(sound -> new double[sound.length]),
                SolverContract::reportsAGapThatBoundsItsError,
                "above its minimum");
    }

    @Test
    void solversThatMisuseTheirInputs() {
        SparseSolver inPlace = (problem, lambda, start, context) -> {
            Solution solution = Reference.SOLVER.solve(problem, lambda, start, context);
            System.arraycopy(solution.coefficients(), 0, start, 0, start.length);
            return solution;
        };
        SparseSolver lazy =
                (problem, lambda, start, context) -> Solution.of(lambda, start, Solution.Status.CONVERGED, 0);

        assertCaught(inPlace, SolverContract::leavesItsInputsUntouched, "changed the start");
        assertCaught(lazy, SolverContract::findsTheSameSolutionFromAnyStart, "A warm start");
        assertCaught(
                Faulty.solvingInstead(BrokenPluginsTest::scribbleOn),
                SolverContract::leavesItsInputsUntouched,
                "clone before writing");
        assertCaught(
                Faulty.solvingInstead(problem -> problem.withRowWeights(
                        Arrays.stream(problem.response()).map(value -> 1).toArray())),
                SolverContract::meetsTheKktConditions,
                "return false from distributable()");
    }

    @Test
    void selectorsThatChooseWrongly() {
        Selector sound = Reference.selector(0.1);
        Selector dropsForced = context -> sound.select(context).withCoefficients(new double[] {1, 0, 0, 0, 0, 1});
        Selector refitAsLasso = context -> Selection.of(
                Solution.of(0.5, context.solve(context.problem(), 0).coefficients(), Solution.Status.CONVERGED, 0));
        Selector needsRows = context -> sound.select(context.data().rows() > 0 ? context : null);
        Selector needsTwoFeatures = context -> sound.select(context.problem().correlation(1) != 0 ? context : null);

        assertCaught(Reference.selector(2), SelectorContract::findsObviousFeatures, "the selection is []");
        assertCaught(dropsForced, SelectorContract::keepsUnpenalisedFeatures, "penaltyFactor() is 0");
        assertCaught(refitAsLasso, SelectorContract::choosesASolutionOfItsProblem, "withCoefficients()");
        assertCaught(needsRows, SelectorContract::needsNoRowsIfDistributable, "without rows");
        assertCaught(needsTwoFeatures, SelectorContract::copesWithAwkwardData, "one feature");
    }

    @Test
    void certifiersThatAnswerBadly() {
        Certifier needsASelection =
                context -> HOLDS.withFigure("first", context.selection().lasso().support()[0]);
        Certifier badFigure = context -> HOLDS.withFigure("Largest Error", 1);
        Certifier badKeys = context -> HOLDS.withFeatureFigure("share", Map.of("0", 1.0));
        Certifier needsRows =
                context -> HOLDS.withFigure("rows", context.filled().rows());
        Certifier meddles = context ->
                HOLDS.withFigure("features", scribbleOn(context.problem()).features());

        assertCaught(needsASelection, CertifierContract::answersForAnEmptyFitAndAFullOne, "selected nothing");
        assertCaught(badFigure, CertifierContract::answersForAnOrdinaryFit, "snake_case");
        assertCaught(badKeys, CertifierContract::answersForAnOrdinaryFit, "featureName()");
        assertCaught(needsRows, CertifierContract::needsNoRowsIfDistributable, "without rows");
        assertCaught(meddles, CertifierContract::leavesTheProblemUntouched, "clone before writing");
    }

    @Test
    void aFactoryThatIsBadlyNamedAndNotListed() {
        ImputerContract contract = Contracts.of(new Unlisted());

        assertFails(contract::describesItself, "lower-case letters");
        assertFails(contract::isListedAsAService, "Add the line " + Unlisted.class.getName());
    }

    private static LassoProblem scribbleOn(LassoProblem problem) {
        problem.gramColumn(0)[1] += 1e-9;
        return problem;
    }

    private static void runCapabilities(Imputer imputer) throws Throwable {
        for (var check :
                Contracts.of(imputer).keepsThePromisesOfItsCapabilities().toList()) {
            check.getExecutable().execute();
        }
    }

    private static void assertCaught(Imputer broken, Consumer<ImputerContract> check, String lesson) {
        check.accept(Contracts.of(Reference.IMPUTER));
        assertFails(() -> check.accept(Contracts.of(broken)), lesson);
    }

    private static void assertCaught(SparseSolver broken, Consumer<SolverContract> check, String lesson) {
        check.accept(Contracts.of(Reference.SOLVER));
        assertFails(() -> check.accept(Contracts.of(broken)), lesson);
    }

    private static void assertCaught(Selector broken, Consumer<SelectorContract> check, String lesson) {
        check.accept(Contracts.of(Bench.REFERENCE.selector()));
        assertFails(() -> check.accept(Contracts.of(broken)), lesson);
    }

    private static void assertCaught(Certifier broken, Consumer<CertifierContract> check, String lesson) {
        check.accept(Contracts.of(Bench.REFERENCE.certifier()));
        assertFails(() -> check.accept(Contracts.of(broken)), lesson);
    }

    private static void assertFails(ThrowingCallable check, String lesson) {
        assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(lesson);
    }

    public static final class Unlisted extends Bench.OfImputer {
        Unlisted() {
            super(Reference.IMPUTER);
        }

        @Override
        public String name() {
            return "Mean Fill";
        }
    }

    private static final class AveragesTooEarly extends Faulty.MeanImputer implements MergeableImputer {
        @Override
        public double[] sums(Matrix rows, double[] means) {
            return Reference.observedMeans(rows);
        }

        @Override
        public FittedImputer fitSums(double[] sums, double[] means, PluginContext context) {
            return restore(ImputerState.empty().with("means", sums), sums.length);
        }
    }
}
