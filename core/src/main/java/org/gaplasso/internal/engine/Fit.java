package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.likelihood.LogShiftTally;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.spi.Selection;

/**
 * One round: the selector's choice for the problem that an estimate poses, and the estimate that follows from it.
 *
 * @param notices what the selector had to say, which the user hears only if this is the last round
 * @param unfinished why no verdict may rest on this fit; empty if it is sound
 */
record Fit(
        Estimate basis,
        ScaledProblem scaled,
        Selection selection,
        Estimate estimate,
        List<Notice> notices,
        Optional<String> unfinished) {

    /** Selects until the support settles. */
    static Fit of(FilledTable table) {
        boolean allowsForGaps = allowsForGaps(table);
        Fit fit = table.isLeastSquares() ? Reweighting.of(table, allowsForGaps) : Scoring.of(table, allowsForGaps);
        if (allowsForGaps
                && fit.estimate instanceof LeastSquaresEstimate quick
                && quick.gapsDependOnResponse()
                && table.givesCovariances()) {
            // Weights alone are right only while a row's gaps say nothing about its response.
            fit = integrated(quick).orElse(fit);
        }
        fit.notices.forEach(table.run()::notice);
        return fit;
    }

    /** Returns nothing if the selector wants folds, which a cluster has only for least squares. */
    private static Optional<Fit> integrated(LeastSquaresEstimate quick) {
        FilledTable table = quick.table();
        try {
            return Optional.of(Scoring.of(
                    FamilyEstimate.over(
                            FamilyTable.of(table), quick.likelihood().anchored()),
                    true));
        } catch (InputException e) {
            if (!(e.getCause() instanceof FamilyFold.OnCluster)) {
                throw e;
            }
            table.run()
                    .notice(Notice.warning(
                            "gaps-not-integrated",
                            "Rows with more gaps have other responses, which biases the coefficients. On a cluster, a"
                                    + " selector that uses folds cannot allow for that: use --set selector=ebic."));
            return Optional.empty();
        }
    }

    private static boolean allowsForGaps(FilledTable table) {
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

    FilledTable table() {
        return estimate.table();
    }

    /** Returns the coefficients in the user's units. */
    LinearFit linear() {
        return estimate.linear();
    }

    /** Returns the way from a predictor to a response, in the table's own unit also if its logarithm was fitted. */
    ResponseScale scale(boolean logsTarget) {
        ResponseScale scale = estimate.scale();
        return logsTarget
                ? scale.ofLogarithm(table().filled()
                        .tally(new LogShiftTally(
                                table().working(), linear(), scale.noise().fillFactor()))
                        .shift())
                : scale;
    }

    int[] support() {
        return estimate.likelihood().fit().support();
    }

    /** Returns this fit as one whose support was still moving after so many rounds. */
    Fit unsettledSince(int[] before, int rounds) {
        int[] now = support();
        List<String> moved = IntStream.range(0, table().working().width())
                .filter(j -> (Arrays.binarySearch(now, j) >= 0) != (Arrays.binarySearch(before, j) >= 0))
                .mapToObj(table().run()::featureName)
                .toList();
        return unfinished(
                "the selection had not settled",
                Notice.info(
                        "selection-not-settled",
                        "The selection had not settled after " + rounds + " rounds of weighting rows. The last round "
                                + (moved.isEmpty()
                                        ? "still moved the coefficients"
                                        : "added or dropped " + Columns.list(moved))
                                + ", so no feature is called firm or absent."));
    }

    Fit unfinished(String why, Notice notice) {
        List<Notice> all = Stream.concat(Stream.of(notice), notices.stream()).toList();
        return new Fit(basis, scaled, selection, estimate, all, Optional.of(why));
    }
}
