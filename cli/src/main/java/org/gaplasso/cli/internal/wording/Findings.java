package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Model;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;

/** A result's features in the order that they deserve attention, and the sentences that sum them up. */
public final class Findings {
    /** What it means that a feature is absent. */
    public static final String ABSENCE = "an effect as large as the smallest selected one would have shown";

    /** What it means that a feature is reversed. */
    public static final String REVERSAL = "the opposite direction when taken alone";

    private static final int MOST_NAMES = 6;
    private static final int LONGEST_LABEL = 80;

    private final Result result;
    private final EffectWords effects;
    private final List<Finding> all;

    /** Takes a result and the {@code data} that it was fitted to. */
    public Findings(Result result, Dataset data) {
        this.result = result;
        Model model = result.model();
        boolean logsTarget = !model.target().equals(data.target());
        this.effects = new EffectWords(result, logsTarget ? Optional.of(data.target()) : Optional.empty());
        Map<String, TermSource> sources = TermSource.byName(model.features());
        List<TermSource> chosen = model.selected().stream()
                .map(sources::get)
                .filter(Objects::nonNull)
                .toList();
        PlainAssociations alone = new PlainAssociations(data, logsTarget);
        Map<String, String> labels = new HashMap<>();
        for (Feature feature : model.features()) {
            feature.label()
                    .filter(label -> !label.equalsIgnoreCase(feature.column()))
                    .ifPresent(label -> labels.put(feature.column(), Names.shortened(label, LONGEST_LABEL)));
        }
        Map<String, Double> coefficients = model.coefficients();
        Map<String, Double> spreads = result.standardDeviations();
        Map<String, Result.Interval> intervals = result.intervals();
        Map<String, Evidence> evidence = result.evidence();
        all = Stream.of(evidence, spreads, coefficients)
                .flatMap(byTerm -> byTerm.keySet().stream())
                .distinct()
                .map(term -> {
                    Optional<TermSource> source = Optional.ofNullable(sources.get(term));
                    String column = source.map(own -> own.feature().column()).orElse(term);
                    double coefficient = coefficients.getOrDefault(term, 0.0);
                    Optional<TermSource> selected = source.filter(own -> coefficient != 0);
                    return new Finding(
                            term,
                            column,
                            labels.getOrDefault(column, ""),
                            selected.map(own -> Baselines.of(own, chosen)).orElse(""),
                            selected.filter(own -> alone.opposes(own, coefficient, chosen))
                                    .isPresent(),
                            coefficient,
                            spreads.getOrDefault(term, Double.NaN),
                            Optional.ofNullable(intervals.get(term)),
                            Optional.ofNullable(evidence.get(term)));
                })
                .sorted(Comparator.comparing((Finding finding) -> !finding.is(Status.FIRM))
                        .thenComparingDouble(finding -> finding.isSelected() ? -Math.abs(finding.effect()) : 0)
                        .thenComparingDouble(finding -> -finding.figure(Evidence::probability))
                        .thenComparingDouble(finding -> -finding.figure(Evidence::selectionFrequency)))
                .toList();
    }

    public static List<String> names(List<Finding> findings) {
        return findings.stream().map(Finding::name).toList();
    }

    /** Returns the selected features: the firm ones first, and larger effects before smaller ones. */
    public List<Finding> selected() {
        return all.stream().filter(Finding::isSelected).toList();
    }

    /** Returns the features of one status. Of those not selected, the likeliest come first. */
    public List<Finding> with(Status status) {
        return all.stream().filter(finding -> finding.is(status)).toList();
    }

    public List<JointFinding> joint() {
        return JointFinding.of(result, all);
    }

    public EffectWords effects() {
        return effects;
    }

    public boolean hasIntervals() {
        return !result.intervals().isEmpty();
    }

    public boolean hasProbabilities() {
        return all.stream().anyMatch(finding -> !Double.isNaN(finding.figure(Evidence::probability)));
    }

    public boolean hasEvidence() {
        return !result.evidence().isEmpty();
    }

    public String target() {
        return Names.name(result.model().target());
    }

    /** Returns a sentence such as "5 of 28 features were selected for outcome: 4 firm, 1 tentative". */
    public String headline() {
        int count = selected().size();
        if (count == 0) {
            return "No feature was selected for " + target() + ", out of " + Numbers.count(all.size());
        }
        List<String> tally = new ArrayList<>();
        for (Status status : List.of(Status.FIRM, Status.TENTATIVE)) {
            if (!with(status).isEmpty()) {
                tally.add(Numbers.count(with(status).size()) + " " + Names.of(status));
            }
        }
        return Numbers.count(count) + " of " + Numbers.count(all.size(), "feature") + (count == 1 ? " was" : " were")
                + " selected for " + target() + (tally.isEmpty() ? "" : ": " + String.join(", ", tally));
    }

    /**
     * Says what is known: the direction of each firm effect, and the columns and sets that matter. No direction is
     * given that the term alone contradicts, or that its interval leaves open.
     */
    public List<String> known() {
        List<String> sentences = new ArrayList<>();
        List<Finding> trusted = hasEvidence() ? with(Status.FIRM) : selected();
        List<Finding> directed =
                trusted.stream().filter(finding -> !finding.couldGoEitherWay()).toList();
        List<Finding> plain =
                directed.stream().filter(finding -> !finding.isReversed()).toList();
        List<String> reversed =
                names(directed.stream().filter(Finding::isReversed).toList());
        List<String> open =
                names(trusted.stream().filter(Finding::couldGoEitherWay).toList());
        if (!plain.isEmpty()) {
            sentences.add("Other things equal, " + effects.subject() + " " + directions(plain) + ".");
        }
        if (!reversed.isEmpty()) {
            sentences.add("For " + Names.list(reversed, MOST_NAMES)
                    + ", the direction holds only beside the other features: taken alone, "
                    + (reversed.size() == 1 ? "it" : "each") + " points the other way.");
        }
        if (!open.isEmpty()) {
            sentences.add(Names.list(open, MOST_NAMES) + (open.size() == 1 ? " matters" : " matter")
                    + ", but could go either way.");
        }
        sentences.addAll(JointFinding.beyondSingleTerms(result, all));
        return sentences;
    }

    /** Says what an empty model does and does not rule out; nothing for any other model. */
    public Optional<String> sensitivity() {
        double[] detectable = all.stream()
                .flatMap(finding ->
                        finding.evidence().map(found -> found.detectableEffect() * finding.spread()).stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (detectable.length == 0 || !selected().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("For a typical feature, " + (effects.areRatios() ? "a ratio" : "an effect") + " of "
                + effects.size(detectable[detectable.length / 2])
                + " per standard deviation would very likely have shown; a smaller one may be there.");
    }

    /** Names the plugins and λ. */
    public String method() {
        return result.model().family() + " family, " + plugin("imputer") + " imputer, " + plugin("selector")
                + " selector"
                + (Double.isNaN(result.lambda())
                        ? ""
                        : ", " + plugin("solver") + " solver, lambda " + Numbers.brief(result.lambda(), 4));
    }

    private String plugin(String kind) {
        Object setting = result.model().configuration().asMap().get(kind);
        return String.valueOf(setting instanceof Map<?, ?> options ? options.get("name") : setting);
    }

    private String directions(List<Finding> findings) {
        List<String> clauses = new ArrayList<>();
        for (boolean rises : new boolean[] {true, false}) {
            List<String> names = findings.stream()
                    .filter(finding -> (finding.coefficient() > 0) == rises)
                    .map(Finding::name)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add(effects.agreeing(rises ? "rise" : "fall") + " with " + Names.list(names, MOST_NAMES));
            }
        }
        return String.join(", and ", clauses);
    }
}
