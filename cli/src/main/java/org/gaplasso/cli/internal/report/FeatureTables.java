package org.gaplasso.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;

/**
 * The selected features with their evidence, and those left out.
 *
 * @param zero where no effect lies among the bars, as a percentage of their room
 */
record FeatureTables(
        boolean evidence, boolean anySelected, Listing selected, String zero, String intercept, List<Listing> others) {
    private static final int MOST_SELECTED = 300;
    private static final int MOST_OTHERS = 200;
    private static final int MOST_NAMED = 25;
    private static final int MOST_UNFOLDED = 12;
    private static final int LONGEST_REASON = 300;

    /** A bar from zero to an effect, in percentages of its room. */
    record Bar(String start, String length, boolean negative) {}

    record Row(
            String name,
            String status,
            String reason,
            String coefficient,
            String effect,
            Bar bar,
            String observed,
            String frequency,
            String detectable) {}

    /**
     * The features of one status.
     *
     * @param unfolded whether their table is short and telling enough to be shown at once
     * @param more a sentence on those beyond {@code rows}, if any
     */
    record Listing(String status, String meaning, String names, boolean unfolded, List<Row> rows, String more) {}

    /** The effects at the two ends of the bars' room. */
    record Span(double low, double high) {
        String position(double effect) {
            return length(effect - low);
        }

        String length(double distance) {
            return Numbers.fixed(high > low && Double.isFinite(distance) ? 100 * distance / (high - low) : 0, 1);
        }
    }

    static FeatureTables of(Result result, Findings findings) {
        List<Finding> selected = findings.selected();
        double[] effects = selected.stream()
                .mapToDouble(Finding::effect)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        Span span = effects.length == 0
                ? new Span(0, 0)
                : new Span(Math.min(0, effects[0]), Math.max(0, effects[effects.length - 1]));
        List<Listing> others = new ArrayList<>();
        others.add(others(findings, Status.UNDETERMINED, "The data cannot rule these out", span));
        others.add(others(findings, Status.ABSENT, "For these, " + Findings.ABSENCE, span));
        others.removeIf(listing -> listing.rows().isEmpty());
        return new FeatureTables(
                findings.hasEvidence(),
                !selected.isEmpty(),
                new Listing("", "", "", true, rows(selected, MOST_SELECTED, span), more(selected, MOST_SELECTED)),
                span.position(0),
                Numbers.significant(result.model().intercept(), 4),
                others);
    }

    boolean anyOthers() {
        return !others.isEmpty();
    }

    private static Listing others(Findings findings, Status status, String meaning, Span span) {
        List<Finding> found = findings.with(status);
        return new Listing(
                Names.of(status),
                meaning,
                Names.list(Findings.names(found), MOST_NAMED),
                status == Status.UNDETERMINED && found.size() <= MOST_UNFOLDED,
                rows(found, MOST_OTHERS, span),
                more(found, MOST_OTHERS));
    }

    private static List<Row> rows(List<Finding> findings, int most, Span span) {
        return findings.stream().limit(most).map(finding -> row(finding, span)).toList();
    }

    private static String more(List<Finding> findings, int most) {
        return findings.size() <= most ? "" : Numbers.count(findings.size() - most) + " more are in result.json.";
    }

    private static Row row(Finding finding, Span span) {
        double effect = finding.effect();
        double detectable = figure(finding, Evidence::detectableEffect);
        return new Row(
                Names.name(finding.name()),
                finding.evidence().map(evidence -> Names.of(evidence.status())).orElse(""),
                finding.is(Status.FIRM) ? "" : Names.shortened(finding.reason(), LONGEST_REASON),
                Numbers.significant(finding.coefficient(), 4),
                (effect > 0 ? "+" : "") + Numbers.significant(effect, 3),
                new Bar(span.position(Math.min(0, effect)), span.length(Math.abs(effect)), effect < 0),
                Numbers.percent(figure(finding, Evidence::observedShare)),
                Numbers.percent(figure(finding, Evidence::selectionFrequency)),
                Double.isInfinite(detectable) ? "none" : Numbers.significant(detectable * finding.spread(), 2));
    }

    private static double figure(Finding finding, ToDoubleFunction<Evidence> figure) {
        return finding.evidence().map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
