package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.data.Feature;

/** A result's features in the order that they deserve attention, and the sentences that sum them up. */
public final class Findings {
    /** What it means that a feature is absent. */
    public static final String ABSENCE = "an effect as large as the smallest selected one would have shown";

    private final Result result;
    private final List<Finding> all;

    public Findings(Result result) {
        this.result = result;
        Map<String, Double> coefficients = result.model().coefficients();
        Map<String, Double> spreads = result.standardDeviations();
        all = result.model().features().stream()
                .map(Feature::name)
                .map(name -> new Finding(
                        name,
                        coefficients.getOrDefault(name, 0.0),
                        spreads.getOrDefault(name, Double.NaN),
                        Optional.ofNullable(result.evidence().get(name))))
                .sorted(Comparator.comparing((Finding finding) -> !finding.is(Status.FIRM))
                        .thenComparingDouble(finding -> finding.coefficient() == 0 ? 0 : -Math.abs(finding.effect()))
                        .thenComparingDouble(Findings::rarity))
                .toList();
    }

    public static List<String> names(List<Finding> findings) {
        return findings.stream().map(Finding::name).toList();
    }

    /** Returns the selected features: the firm ones first, and larger effects before smaller ones. */
    public List<Finding> selected() {
        return all.stream().filter(finding -> finding.coefficient() != 0).toList();
    }

    /** Returns the features of one status. Of those not selected, the ones that half-samples chose most come first. */
    public List<Finding> with(Status status) {
        return all.stream().filter(finding -> finding.is(status)).toList();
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

    /** Says how well the model fits, and to which rows. */
    public String fit() {
        String rows = result.rowsUsed() == result.rowsRead()
                ? "the " + Numbers.count(result.rowsUsed(), "row") + " fitted"
                : "the " + Numbers.count(result.rowsUsed(), "row") + " fitted (of " + Numbers.count(result.rowsRead())
                        + " read)";
        if (selected().isEmpty()) {
            return "In " + rows + ", no feature did enough better than always predicting "
                    + Numbers.brief(result.model().intercept(), 4) + ".";
        }
        return "The model explains " + Numbers.percent(result.trainingRSquared()) + " of the variance in " + rows + ".";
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
        return Optional.of("For a typical feature, an effect of " + Numbers.brief(detectable[detectable.length / 2], 2)
                + " per standard deviation would very likely have shown; a smaller one may be there.");
    }

    /** Names the plugins and λ. */
    public String method() {
        return plugin("imputer") + " imputer, " + plugin("selector") + " selector, " + plugin("solver")
                + " solver, lambda " + Numbers.brief(result.lambda(), 4);
    }

    private String plugin(String kind) {
        Object setting = result.model().configuration().asMap().get(kind);
        return String.valueOf(setting instanceof Map<?, ?> options ? options.get("name") : setting);
    }

    private static double rarity(Finding finding) {
        return finding.evidence()
                .map(evidence -> -evidence.selectionFrequency())
                .orElse(0.0);
    }
}
