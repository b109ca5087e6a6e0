package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.cli.internal.wording.EffectWords;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.JointFinding;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;

/**
 * The selected features with their evidence, the findings on several together, and the features left out.
 *
 * @param effect what an effect is called, such as "Odds ratio"
 * @param key how to read the effects
 */
record FeatureTables(
        boolean evidence,
        boolean intervals,
        boolean probabilities,
        boolean ratios,
        String effect,
        String key,
        String origin,
        List<Forest.Tick> ticks,
        Listing selected,
        List<JointFinding> joint,
        List<Listing> others) {
    private static final int MOST_SELECTED = 300;
    private static final int MOST_OTHERS = 200;
    private static final int MOST_NAMED = 25;
    private static final int MOST_UNFOLDED = 12;
    private static final int LONGEST_REASON = 300;

    /** One feature. Its name is in two parts, so that a long one wraps after its first equals sign. */
    record Row(
            String name,
            String restOfName,
            String label,
            String baseline,
            String reversal,
            String status,
            String reason,
            String perUnit,
            String interval,
            String perDeviation,
            Forest.Whisker whisker,
            String observed,
            String probability,
            String detectable) {}

    /**
     * The features of one status.
     *
     * @param unfolded whether their table is short and telling enough to be shown at once
     * @param more a sentence on those beyond {@code rows}, if any
     */
    record Listing(String status, String summary, boolean unfolded, List<Row> rows, String more) {}

    static FeatureTables of(Findings findings) {
        List<Finding> selected = findings.selected();
        EffectWords effects = findings.effects();
        Forest forest = new Forest(selected, effects.areRatios());
        Function<Finding, Row> row = finding -> row(finding, effects, forest);
        List<Listing> others = new ArrayList<>();
        others.add(others(findings, Status.UNDETERMINED, "The data cannot rule these out", row));
        others.add(others(findings, Status.ABSENT, "For these, " + Findings.ABSENCE, row));
        others.removeIf(listing -> listing.rows().isEmpty());
        return new FeatureTables(
                findings.hasEvidence(),
                findings.hasIntervals(),
                findings.hasProbabilities(),
                effects.areRatios(),
                Names.capitalised(effects.name()),
                effects.key(selected)
                        + effects.intercept().map(sentence -> " " + sentence).orElse("")
                        + (selected.stream().map(forest::whisker).anyMatch(Forest.Whisker::isCut)
                                ? " An arrow marks an interval that runs off the plot."
                                : ""),
                forest.origin(),
                forest.ticks(),
                new Listing(
                        "",
                        "",
                        true,
                        selected.stream().limit(MOST_SELECTED).map(row).toList(),
                        more(selected, MOST_SELECTED)),
                findings.joint().stream().limit(MOST_OTHERS).toList(),
                others);
    }

    boolean anySelected() {
        return !selected.rows().isEmpty();
    }

    boolean anyJoint() {
        return !joint.isEmpty();
    }

    boolean anyOthers() {
        return !others.isEmpty();
    }

    private static Listing others(Findings findings, Status status, String meaning, Function<Finding, Row> row) {
        List<Finding> found = findings.with(status);
        return new Listing(
                Names.of(status),
                (named("The evidence favours these, though the selection passed them over", found, true) + " "
                                + named(meaning, found, false))
                        .strip(),
                status == Status.UNDETERMINED && found.size() <= MOST_UNFOLDED,
                found.stream().limit(MOST_OTHERS).map(row).toList(),
                more(found, MOST_OTHERS));
    }

    private static String named(String meaning, List<Finding> findings, boolean likely) {
        List<String> names = Findings.names(findings.stream()
                .filter(finding -> finding.isLikely() == likely)
                .toList());
        return names.isEmpty() ? "" : meaning + ": " + Names.list(names, MOST_NAMED) + ".";
    }

    private static String more(List<Finding> findings, int most) {
        return findings.size() <= most ? "" : Numbers.count(findings.size() - most) + " more are in result.json.";
    }

    private static Row row(Finding finding, EffectWords effects, Forest forest) {
        double detectable = finding.figure(Evidence::detectableEffect);
        String name = Names.name(finding.name());
        int wrap = name.contains("=") ? name.indexOf('=') + 1 : name.length();
        return new Row(
                name.substring(0, wrap),
                name.substring(wrap),
                finding.label(),
                finding.baseline(),
                finding.isReversed() ? Findings.REVERSAL : "",
                finding.evidence().map(evidence -> Names.of(evidence.status())).orElse(""),
                finding.is(Status.FIRM) ? "" : Names.shortened(finding.reason(), LONGEST_REASON),
                effects.perUnit(finding),
                effects.interval(finding),
                effects.perDeviation(finding),
                forest.whisker(finding),
                Numbers.percent(finding.figure(Evidence::observedShare)),
                Numbers.probability(finding.figure(Evidence::probability)),
                Double.isInfinite(detectable) ? "none" : effects.size(detectable * finding.spread()));
    }
}
