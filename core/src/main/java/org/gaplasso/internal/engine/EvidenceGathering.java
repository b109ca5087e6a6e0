package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.Evidence;
import org.gaplasso.Result;
import org.gaplasso.data.Feature;
import org.gaplasso.internal.evidence.Doubts;
import org.gaplasso.internal.evidence.ErrorLevel;
import org.gaplasso.internal.evidence.Facts;
import org.gaplasso.internal.evidence.FeatureEvidence;
import org.gaplasso.internal.evidence.GapTally;
import org.gaplasso.internal.evidence.Judge;
import org.gaplasso.internal.evidence.Scaling;
import org.gaplasso.internal.evidence.UnitSums;
import org.gaplasso.internal.evidence.Verdicts;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.spi.LassoProblem;

/** Collects from a fit what the {@link Judge} needs, and covers the terms that never took part. */
final class EvidenceGathering {
    /** In standard deviations: how far two ways of summing a mean may differ. */
    private static final double ROUNDING = 1e-9;

    private final Fit fit;
    private final FilledTable table;
    private final Columns columns;
    private final Terms terms;

    private EvidenceGathering(Fit fit, Terms terms) {
        this.fit = fit;
        this.table = fit.table();
        this.columns = table.columns();
        this.terms = terms;
    }

    static Verdicts of(Fit fit, Terms terms, double[] frequencies, double[] fillBias, Doubts doubts) {
        EvidenceGathering gathering = new EvidenceGathering(fit, terms);
        return gathering.withUnusable(Judge.all(
                gathering.facts(frequencies, fillBias, doubts),
                gathering.scaling(),
                fit.table().run().seed()));
    }

    private Facts facts(double[] frequencies, double[] fillBias, Doubts doubts) {
        LassoProblem problem = fit.scaled().problem();
        int[] support = fit.support();
        GapTally gaps = new GapTally(
                table.working(), fit.basis().weighting(), support, filledMembers(support), table.hasIntercept());
        return new Facts(
                table.run().names(),
                Arrays.stream(columns.usable())
                        .mapToObj(j -> terms.source(j).column())
                        .toList(),
                references(),
                problem,
                fit.scaled().meanInformation(),
                new ErrorLevel(
                        table.effectiveRows(table.rows().count()),
                        fit.basis().errorVariance(),
                        problem.responseMeanSquare()),
                fit.linear(),
                fit.scaled().scales(),
                table.working().spreads(),
                columns.ofUsable(this::observedShare),
                frequencies,
                exactVariances(),
                fillBias,
                knownOdds(),
                columns.duplicates(),
                table.filled().tally(gaps),
                doubts,
                table.isWide());
    }

    private Set<Integer> references() {
        double[] shares = columns.ofUsable(ColumnSummary::mean);
        double[] coefficients = fit.linear().coefficients();
        Map<String, Integer> commonest = new HashMap<>();
        for (int k = 0; k < shares.length; k++) {
            int term = columns.usable()[k];
            Feature source = terms.source(term);
            if (!terms.isMark(term)
                    && source.level().isPresent()
                    && source.levels().size() > 2
                    && coefficients[k] == 0) {
                commonest.merge(source.column(), k, (first, next) -> shares[next] > shares[first] ? next : first);
            }
        }
        return Set.copyOf(commonest.values());
    }

    /** A cell that is known to lie beyond a limit was observed, if not exactly. */
    private double observedShare(ColumnSummary column) {
        return (double) (column.count() + column.censored()) / table.rows().count();
    }

    private Scaling scaling() {
        ScaledProblem scaled = fit.scaled();
        Rows rows = table.rows();
        return new Scaling(scaled.centres(), scaled.factors(), rows.count(), (shortlist, coefficients) -> table.filled()
                .tally(new UnitSums(
                        table.working(),
                        fit.basis().weighting(),
                        scaled.inWorkingUnits(coefficients),
                        shortlist,
                        rows.units(),
                        rows.units() < rows.count())));
    }

    private double[] exactVariances() {
        double[] variances = unknown();
        if (fit.estimate() instanceof FamilyEstimate estimate) {
            int[] free = estimate.refit().score().columns();
            double[] working = estimate.refit().variances(table.hasIntercept() && !table.isTimed());
            double toEffective =
                    table.rows().count() / table.effectiveRows(table.rows().count());
            for (int k = 0; k < free.length; k++) {
                variances[free[k]] =
                        toEffective * working[k] / Math.pow(fit.scaled().factors()[free[k]], 2);
            }
        }
        return variances;
    }

    private double[] knownOdds() {
        double[] odds = unknown();
        if (fit.estimate() instanceof FamilyEstimate estimate) {
            Arrays.stream(fit.support())
                    .filter(estimate.separating()::containsKey)
                    .forEach(j -> odds[j] = (estimate.separating().getOrDefault(j, 0.0)
                                    - estimate.rows().costPerTerm())
                            / 2);
        }
        return odds;
    }

    private double[] unknown() {
        return DoubleStream.generate(() -> Double.NaN)
                .limit(table.working().width())
                .toArray();
    }

    /** Returns the members with a filled cell that is not zero in working units, as far as that is known beforehand. */
    private int[] filledMembers(int[] support) {
        WorkingUnits working = table.working();
        double[] counts = columns.ofUsable(ColumnSummary::count);
        Optional<double[]> constants = table.learned().imputer().constants(columns.imputed());
        return IntStream.range(0, support.length)
                .filter(member -> counts[support[member]] < table.rows().count())
                .filter(member -> {
                    int j = support[member];
                    return constants.isEmpty()
                            || Math.abs(constants.get()[j] - working.origins()[j]) >= ROUNDING * working.spreads()[j];
                })
                .toArray();
    }

    private Verdicts withUnusable(Verdicts judged) {
        Map<String, Evidence> byTerm = new LinkedHashMap<>();
        Map<String, Result.ColumnEvidence> byColumn = new LinkedHashMap<>();
        Result.ColumnEvidence unknown = new Result.ColumnEvidence(Evidence.Status.UNDETERMINED, 0);
        for (int j = 0; j < terms.size(); j++) {
            ColumnSummary summary = columns.summaries().get(j);
            String column = terms.source(j).column();
            byTerm.put(
                    terms.name(j),
                    judged.terms()
                            .getOrDefault(
                                    terms.name(j), FeatureEvidence.unusable(observedShare(summary), summary.varies())));
            byColumn.put(column, judged.columns().getOrDefault(column, unknown));
        }
        return new Verdicts(
                Collections.unmodifiableMap(byTerm),
                Collections.unmodifiableMap(judged.intervals()),
                Collections.unmodifiableMap(byColumn),
                judged.sets());
    }
}
