package org.gaplasso.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.internal.evidence.Rivals.Rival;

/** The rules that give each usable term, and each column, its status. */
public final class Judge {
    /** The probability above which a feature that was left out is not called absent. */
    private static final double UNLIKELY = 0.1;

    /** A term that is observed in about a third of the rows, or fewer, is mostly the imputer's work. */
    private static final double MOSTLY_FILLED = 0.35;

    /** In standard errors: how clearly the observed cells alone must show the effect. */
    private static final double CONFIRMED = 2;

    /** In standard errors: an effect this far past the bar clears it about 98 times in 100. */
    private static final double POWER_MARGIN = 2;

    private final Facts facts;
    private final int[] support;
    private final Neighborhood neighborhood;
    private final Posterior posterior;
    private final Rivals rivals;
    private final double[] strengthsOnObserved;

    /** The smallest selected effect per standard deviation; forced features earned no place and do not count. */
    private final double smallestEffect;

    private Judge(Facts facts, Scaling scaling, long seed) {
        this.facts = facts;
        support = facts.fit().support();
        neighborhood = new Neighborhood(facts);
        posterior = new Posterior(facts, neighborhood, scaling, seed);
        rivals = new Rivals(facts, neighborhood);
        strengthsOnObserved = facts.gaps().strengthsOnObservedCells(facts.noise(), facts.meanInformation());
        smallestEffect = Arrays.stream(support)
                .filter(j -> !facts.isForced(j))
                .mapToDouble(j -> Math.abs(facts.fit().coefficients()[j]) * facts.spreads()[j])
                .min()
                .orElse(Double.NaN);
    }

    public static Verdicts all(Facts facts, Scaling scaling, long seed) {
        return facts.names().isEmpty() ? Verdicts.NONE : new Judge(facts, scaling, seed).verdicts();
    }

    private Verdicts verdicts() {
        List<Evidence> judged =
                IntStream.range(0, facts.names().size()).mapToObj(this::judge).toList();
        Map<String, Evidence> terms = new LinkedHashMap<>();
        Map<String, List<Integer>> byColumn = new LinkedHashMap<>();
        for (int j = 0; j < judged.size(); j++) {
            terms.put(facts.names().get(j), judged.get(j));
            byColumn.computeIfAbsent(facts.columns().get(j), unseen -> new ArrayList<>())
                    .add(j);
        }
        Map<String, Result.Interval> intervals = new LinkedHashMap<>();
        Arrays.stream(support).forEach(j -> intervals.put(facts.names().get(j), posterior.interval(j)));
        Map<String, Result.ColumnEvidence> columns = new LinkedHashMap<>();
        byColumn.forEach((column, own) ->
                columns.put(column, judgeColumn(own.stream().mapToInt(j -> j).toArray(), judged)));
        List<Result.FeatureSet> sets = posterior.sets().stream()
                .filter(set -> set.features().stream()
                        .allMatch(name -> facts.doubts().about(name).isEmpty()))
                .toList();
        return new Verdicts(terms, intervals, columns, sets);
    }

    private Evidence judge(int term) {
        List<Rival> own = rivals.of(facts.names().get(term));
        double probability = posterior.probability(term);
        double detectable = detectableEffect(term);
        boolean selected = facts.isSelected(term);
        List<String> doubts = new ArrayList<>();
        facts.doubts().about(facts.names().get(term)).ifPresent(doubts::add);
        doubts.addAll(
                selected
                        ? doubtsOfPresence(term, probability, own)
                        : doubtsOfAbsence(term, probability, detectable, own));
        Status status;
        String reason;
        if (!doubts.isEmpty()) {
            status = selected ? Status.TENTATIVE : Status.UNDETERMINED;
            reason = String.join("; ", doubts);
        } else if (selected) {
            status = Status.FIRM;
            reason = "very probable, and shown by its observed cells alone";
        } else {
            status = Status.ABSENT;
            reason = "an effect as large as the smallest selected one would have shown";
        }
        return new FeatureEvidence(
                status,
                probability,
                reason,
                facts.frequencies()[term],
                facts.observedShares()[term],
                detectable,
                own.stream().map(Rival::name).toList());
    }

    private List<String> doubtsOfPresence(int term, double probability, List<Rival> own) {
        List<String> doubts = new ArrayList<>();
        boolean probable = probability >= Posterior.SURE;
        own.stream()
                .filter(rival -> !probable || rival.kind() != Rivals.Kind.SWAP)
                .limit(1)
                .forEach(rival -> doubts.add(rival.phrase()));
        if (Double.isNaN(facts.frequencies()[term])) {
            doubts.add("too few rows to resample");
        } else if (posterior.mayStandIn(term)) {
            doubts.add("may stand in for the gaps of other features");
        } else if (!probable && doubts.isEmpty()) {
            doubts.add(facts.isForced(term) ? "forced in, and weak" : "too weak to rule out chance");
        }
        double shown =
                Math.signum(facts.fit().coefficients()[term]) * strengthsOnObserved[Arrays.binarySearch(support, term)];
        if (facts.observedShares()[term] < MOSTLY_FILLED) {
            doubts.add("rests mostly on filled cells");
        } else if (doubts.isEmpty() && shown < CONFIRMED) {
            doubts.add("not shown by its observed cells alone");
        }
        return doubts;
    }

    private List<String> doubtsOfAbsence(int term, double probability, double detectable, List<Rival> own) {
        for (Rival rival : own) {
            if (facts.isSelected(facts.names().indexOf(rival.name()))) {
                return List.of(rival.phrase());
            }
        }
        if (Double.isNaN(smallestEffect)) {
            return List.of("no selected effect to compare with");
        }
        if (probability > 0.5) {
            return List.of("not selected, but more likely than not to matter");
        }
        if (probability > UNLIKELY || !(detectable * facts.spreads()[term] <= smallestEffect)) {
            return List.of("an effect as large as the smallest selected one could have been missed");
        }
        return List.of();
    }

    /** An effect counts as detectable only if it would clear the bar, and is also more than the data allow for. */
    private double detectableEffect(int term) {
        double inflation = posterior.errorInflation(term);
        // Filled cells can lend a column variance that only repeats other columns; its observed cells set the limit.
        double observed = facts.observedShares()[term] * Math.pow(facts.spread(term), 2) * facts.meanInformation();
        double error = Math.max(neighborhood.standardErrorOf(observed), neighborhood.standardError(term));
        double clearsBar = (facts.bar() + POWER_MARGIN) * inflation * error;
        double ruledOut = facts.isSelected(term) ? 0 : neighborhood.largestPlausible(term, POWER_MARGIN * inflation);
        return Math.max(clearsBar, ruledOut) / facts.scales()[term];
    }

    /** A column is firm also when it is unsure which of its levels differ, but not when a doubt lies outside it. */
    private Result.ColumnEvidence judgeColumn(int[] terms, List<Evidence> judged) {
        double probability = posterior.probabilityOfAny(terms);
        boolean firm = Arrays.stream(terms).anyMatch(j -> judged.get(j).status() == Status.FIRM)
                || (terms.length > 1
                        && probability >= Posterior.SURE
                        && Arrays.stream(terms).anyMatch(this::isSoundMember));
        Status status;
        if (Arrays.stream(terms).anyMatch(facts::isSelected)) {
            status = firm ? Status.FIRM : Status.TENTATIVE;
        } else {
            boolean absent = probability <= UNLIKELY
                    && Arrays.stream(terms).allMatch(j -> judged.get(j).status() == Status.ABSENT);
            status = absent ? Status.ABSENT : Status.UNDETERMINED;
        }
        return new Result.ColumnEvidence(status, probability);
    }

    private boolean isSoundMember(int term) {
        List<Rival> inOtherColumns = rivals.of(facts.names().get(term)).stream()
                .filter(rival -> !facts.columns()
                        .get(facts.names().indexOf(rival.name()))
                        .equals(facts.columns().get(term)))
                .toList();
        return facts.isSelected(term)
                && facts.doubts().about(facts.names().get(term)).isEmpty()
                && doubtsOfPresence(term, 1, inOtherColumns).isEmpty();
    }
}
