package org.gaplasso.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.internal.evidence.Rivals.Rival;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;

/** The rules that give each usable feature its status. */
public final class Judge {
    private static final double STABLE = 0.7;
    private static final double MOSTLY_OBSERVED = 0.5;
    /** In standard errors: how clearly the observed cells alone must show the effect. */
    private static final double CONFIRMED = 3;
    /** In standard errors: an effect this far past the bar clears it about 98 times in 100. */
    private static final double POWER_MARGIN = 2;

    /**
     * The facts of one fit. Arrays have an entry for each usable feature.
     *
     * @param rows the effective number of rows
     * @param scales what the user's columns were divided by in the problem
     * @param spreads the standard deviations of the observed cells, by which effects are compared
     */
    public record Case(
            List<String> names,
            LassoProblem problem,
            double rows,
            LinearFit fit,
            double[] scales,
            double[] spreads,
            double[] observedShares,
            double[] frequencies,
            List<List<String>> duplicates,
            GapTally gaps,
            Workers workers) {}

    private final Case facts;
    private final int[] support;
    private final Refit refit;
    private final Rivals rivals;
    private final double[] strengthsOnObserved;
    /** In standard errors: what the extended BIC asks of a feature, and more than the best of p chance effects reach. */
    private final double bar;
    /** The smallest selected effect per standard deviation; forced features earned no place and do not count. */
    private final double smallestEffect;

    private Judge(Case facts) {
        this.facts = facts;
        support = facts.fit.support();
        refit = new Refit(facts.problem, support, facts.rows, facts.workers);
        rivals = new Rivals(facts, refit);
        strengthsOnObserved = facts.gaps.strengthsOnObservedCells(facts.rows);
        bar = Math.sqrt(Math.log(facts.rows) + 2 * Math.log(facts.names.size()));
        smallestEffect = Arrays.stream(support)
                .filter(j -> facts.problem.penaltyFactor(j) > 0)
                .mapToDouble(j -> Math.abs(facts.fit.coefficients()[j]) * facts.spreads[j])
                .min()
                .orElse(Double.NaN);
    }

    public static List<Evidence> all(Case facts) {
        return IntStream.range(0, facts.names.size())
                .mapToObj(new Judge(facts)::judge)
                .toList();
    }

    private Evidence judge(int feature) {
        int member = Arrays.binarySearch(support, feature);
        List<Rival> own = rivals.of(facts.names.get(feature));
        double detectable = detectableEffect(feature, member >= 0);
        List<String> doubts =
                member >= 0 ? doubtsOfPresence(feature, member, own) : doubtsOfAbsence(feature, detectable, own);
        Status status;
        String reason;
        if (!doubts.isEmpty()) {
            status = member >= 0 ? Status.TENTATIVE : Status.UNDETERMINED;
            reason = String.join("; ", doubts);
        } else if (member >= 0) {
            status = Status.FIRM;
            reason = "stable, and shown by its observed cells alone";
        } else {
            status = Status.ABSENT;
            reason = "an effect as large as the smallest selected one would have shown";
        }
        return new FeatureEvidence(
                status,
                reason,
                facts.frequencies[feature],
                facts.observedShares[feature],
                detectable,
                own.stream().map(Rival::name).toList());
    }

    private List<String> doubtsOfPresence(int feature, int member, List<Rival> own) {
        List<String> doubts = new ArrayList<>();
        own.stream().limit(1).forEach(rival -> doubts.add(rival.phrase()));
        double sign = Math.signum(facts.fit.coefficients()[feature]);
        double frequency = facts.frequencies[feature];
        boolean clear = sign * refit.strength(feature) >= bar;
        if (Double.isNaN(frequency)) {
            doubts.add("too few rows to resample");
        } else if (frequency < STABLE) {
            doubts.add("chosen in only " + percent(frequency) + " of half-samples");
        } else if (!clear) {
            doubts.add(
                    facts.problem.penaltyFactor(feature) == 0 ? "forced in, and weak" : "too weak to rule out chance");
        }
        if (facts.observedShares[feature] < MOSTLY_OBSERVED) {
            doubts.add("rests mostly on filled cells");
        } else if (doubts.isEmpty() && sign * strengthsOnObserved[member] < Math.min(CONFIRMED, bar)) {
            doubts.add("not shown by its observed cells alone");
        }
        return doubts;
    }

    private List<String> doubtsOfAbsence(int feature, double detectable, List<Rival> own) {
        for (Rival rival : own) {
            if (facts.fit.coefficients()[facts.names.indexOf(rival.name())] != 0) {
                return List.of(rival.phrase());
            }
        }
        if (Double.isNaN(smallestEffect)) {
            return List.of("no selected effect to compare with");
        }
        if (detectable * facts.spreads[feature] > smallestEffect) {
            return List.of("an effect as large as the smallest selected one could have been missed");
        }
        return List.of();
    }

    /** An effect counts as detectable only if it would clear the bar, and is also more than the data allow for. */
    private double detectableEffect(int feature, boolean selected) {
        // Filled cells can lend a column variance that only repeats other columns; its observed cells set the limit.
        double spread = facts.spreads[feature] / facts.scales[feature];
        double leastError = refit.standardErrorOf(facts.observedShares[feature] * spread * spread);
        double clearsBar = (bar + POWER_MARGIN) * Math.max(leastError, refit.standardError(feature));
        double ruledOut = selected ? 0 : refit.largestPlausible(feature, POWER_MARGIN);
        return Math.max(clearsBar, ruledOut) / facts.scales[feature];
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
