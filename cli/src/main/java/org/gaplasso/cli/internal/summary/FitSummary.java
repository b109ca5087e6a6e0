package org.gaplasso.cli.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.terminal.Emphasis;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Cell;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.EffectWords;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.FitWords;
import org.gaplasso.cli.internal.wording.JointFinding;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Certificate.Verdict;

/** A result in about a screenful: the answer, the selected features, the others, and the checks. */
public final class FitSummary {
    private static final int MOST_ROWS = 30;
    private static final int MOST_NAMES_BELOW = 100;
    private static final int MOST_JOINT = 10;
    private static final int MOST_UNDETERMINED = 8;
    private static final int LONGEST_NAME = 32;
    private static final int LONGEST_NAME_IN_PROSE = 52;

    private final Result result;
    private final Findings findings;
    private final Printer printer;

    /** A column of the selected features' table, and how a feature fills it. */
    private record Field(Column column, Function<Finding, Cell> cell) {
        static Field plain(Column column, Function<Finding, String> text) {
            return new Field(column, text.andThen(Cell::new));
        }
    }

    private FitSummary(Result result, Dataset data, Printer printer) {
        this.result = result;
        this.findings = new Findings(result, data);
        this.printer = printer;
    }

    /** Prints {@code result}, which was fitted to {@code data}. */
    public static void print(Result result, Dataset data, Printer printer) {
        FitSummary summary = new FitSummary(result, data, printer);
        summary.answer();
        summary.selected();
        summary.together();
        summary.notSelected();
        summary.checks();
    }

    private void answer() {
        printer.heading(findings.headline() + ".");
        if (!findings.known().isEmpty()) {
            printer.paragraph(String.join(" ", findings.known()));
        }
        printer.paragraph(FitWords.of(result));
        findings.sensitivity().ifPresent(printer::paragraph);
        long warnings = result.notices().stream().filter(Notice::prominent).count();
        if (warnings > 0) {
            printer.paragraph(
                    "The answer may be wrong: see the " + (warnings == 1 ? "warning" : warnings + " warnings") + ".",
                    Emphasis.CAUTION);
        }
    }

    private void selected() {
        List<Finding> selected = findings.selected();
        if (selected.isEmpty()) {
            return;
        }
        int shown = Math.min(selected.size(), MOST_ROWS);
        List<Field> fields = fields();
        TextTable table = new TextTable(fields.stream().map(Field::column).toArray(Column[]::new));
        selected.subList(0, shown)
                .forEach(finding -> table.row(fields.stream()
                        .map(field -> field.cell().apply(finding))
                        .toList()));
        printer.blank().table(table);
        if (shown < selected.size()) {
            rest(selected.subList(shown, selected.size()));
        }
        List<String> key = new ArrayList<>(List.of(findings.effects().key(selected)));
        if (findings.hasProbabilities()) {
            key.add("The probability is that of an effect of its own.");
        }
        findings.effects().intercept().ifPresent(key::add);
        printer.blank().paragraph(String.join(" ", key), Emphasis.FAINT);
        readings(selected.subList(0, shown));
        reasons(selected.subList(0, shown));
    }

    private List<Field> fields() {
        EffectWords effects = findings.effects();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.plain(Column.left("feature"), finding -> finding.shortName(LONGEST_NAME)));
        fields.add(Field.plain(Column.right(effects.name()), effects::perUnit));
        if (findings.hasIntervals()) {
            fields.add(Field.plain(Column.right("95% interval"), effects::interval));
        }
        fields.add(Field.plain(Column.right("per SD").ifThereIsRoom(), effects::perDeviation));
        if (findings.hasEvidence()) {
            fields.add(Field.plain(
                    Column.right("observed").ifThereIsRoom(),
                    finding -> Numbers.percent(finding.figure(Evidence::observedShare))));
            if (findings.hasProbabilities()) {
                fields.add(Field.plain(
                        Column.right("probability"),
                        finding -> Numbers.probability(finding.figure(Evidence::probability))));
            }
            fields.add(new Field(
                    Column.left("evidence"),
                    finding -> verdict(finding.evidence().map(Evidence::status))));
        }
        fields.add(Field.plain(Column.prose(""), Finding::label));
        return fields;
    }

    private static Cell verdict(Optional<Status> status) {
        return new Cell(
                status.map(Names::of).orElse(""),
                status.equals(Optional.of(Status.FIRM)) ? Emphasis.GOOD : Emphasis.NONE);
    }

    /** Continues the key, term by term. The selected levels of a column share a baseline, and so a line. */
    private void readings(List<Finding> shown) {
        List<String> lines = new ArrayList<>();
        shown.stream()
                .filter(finding -> !finding.baseline().isEmpty())
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.column(), finding.baseline()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> lines.add(Names.name(
                                alike.size() == 1
                                        ? alike.get(0).name()
                                        : alike.get(0).column()) + ": "
                        + alike.get(0).baseline()));
        List<Finding> reversed = shown.stream().filter(Finding::isReversed).toList();
        if (!reversed.isEmpty()) {
            lines.add(Names.list(Findings.names(reversed), MOST_ROWS) + ": " + Findings.REVERSAL);
        }
        if (!lines.isEmpty()) {
            TextTable table = new TextTable(Column.prose(""));
            lines.forEach(table::row);
            printer.table(table);
        }
    }

    /** Features that are tentative for one reason share a line. */
    private void reasons(List<Finding> shown) {
        Map<String, List<Finding>> byReason = shown.stream()
                .filter(finding -> finding.is(Status.TENTATIVE))
                .collect(Collectors.groupingBy(Finding::reason, LinkedHashMap::new, Collectors.toList()));
        if (!byReason.isEmpty()) {
            TextTable table = new TextTable(Column.prose(""));
            byReason.forEach(
                    (reason, found) -> table.row(Names.list(Findings.names(found), MOST_ROWS) + ": " + reason));
            printer.blank().heading("Why tentative").table(table);
        }
    }

    private void together() {
        List<JointFinding> joint = findings.joint();
        if (joint.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(Column.right(""), Column.left(""), Column.prose(""));
        // Columns and sets are capped apart, since the first lines may point to the sets.
        for (boolean columns : new boolean[] {true, false}) {
            List<JointFinding> kind = joint.stream()
                    .filter(found -> found.status().isPresent() == columns)
                    .toList();
            kind.stream()
                    .limit(MOST_JOINT)
                    .forEach(found -> table.row(
                            List.of(new Cell(found.chance()), verdict(found.status()), new Cell(found.subject()))));
            if (kind.size() > MOST_JOINT) {
                table.row("", "", "and " + Numbers.count(kind.size() - MOST_JOINT) + " more, which --json lists");
            }
        }
        printer.blank().heading("Taken together").table(table);
    }

    private void rest(List<Finding> rest) {
        boolean tentative = rest.stream().allMatch(finding -> finding.is(Status.TENTATIVE));
        printer.blank()
                .paragraph("Also selected" + (tentative ? ", and tentative: " : ": ")
                        + Names.list(Findings.names(rest), MOST_NAMES_BELOW) + ". For their figures, add --json.");
    }

    private void notSelected() {
        List<Finding> absent = findings.with(Status.ABSENT);
        List<Finding> undetermined = findings.with(Status.UNDETERMINED);
        if (absent.isEmpty() && undetermined.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(Column.right(""), Column.left(""), Column.prose(""));
        if (!absent.isEmpty()) {
            table.row(Numbers.count(absent.size()), Names.of(Status.ABSENT), Findings.ABSENCE);
        }
        if (!undetermined.isEmpty()) {
            table.row(Numbers.count(undetermined.size()), Names.of(Status.UNDETERMINED), doubts(undetermined));
        }
        printer.blank().heading("Not selected").table(table);
    }

    private static String doubts(List<Finding> undetermined) {
        List<String> clauses = new ArrayList<>();
        for (boolean likely : new boolean[] {true, false}) {
            List<String> names = undetermined.stream()
                    .filter(finding -> finding.isLikely() == likely)
                    .map(FitSummary::withProbability)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add((likely ? "the evidence favours " : "the data cannot rule out ")
                        + Names.list(names, MOST_UNDETERMINED));
            }
        }
        return String.join("; ", clauses);
    }

    private static String withProbability(Finding finding) {
        double probability = finding.figure(Evidence::probability);
        return finding.shortName(LONGEST_NAME_IN_PROSE)
                + (Double.isNaN(probability) ? "" : " (" + Numbers.probability(probability) + ")");
    }

    private void checks() {
        TextTable table = new TextTable(Column.left(""), Column.left(""), Column.prose(""));
        result.certificates()
                .forEach((name, certificate) -> table.row(List.of(
                        new Cell(name),
                        new Cell(Names.of(certificate.verdict()), emphasis(certificate.verdict())),
                        new Cell(certificate.summary()))));
        if (!result.certificates().isEmpty()) {
            printer.blank().heading("Checks").table(table);
        }
        printer.blank().paragraph("Method: " + findings.method() + ".", Emphasis.FAINT);
    }

    /** A check that fails is no alarm: where the user should act, a prominent notice says so. */
    private static Emphasis emphasis(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> Emphasis.GOOD;
            case FAILS, INCONCLUSIVE -> Emphasis.NONE;
        };
    }
}
