package org.gaplasso.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Evidence;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;
import org.gaplasso.cli.internal.terminal.Emphasis;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Cell;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.Finding;
import org.gaplasso.cli.internal.wording.Findings;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Certificate.Verdict;

/** A result in about a screenful: the answer, the selected features, the others, and the checks. */
public final class FitSummary {
    private static final int MOST_ROWS = 30;
    private static final int MOST_NAMES_BELOW = 100;
    private static final int MOST_UNDETERMINED = 8;
    private static final int LONGEST_NAME = 32;

    private final Result result;
    private final Findings findings;
    private final Printer printer;

    private FitSummary(Result result, Printer printer) {
        this.result = result;
        this.findings = new Findings(result);
        this.printer = printer;
    }

    public static void print(Result result, Printer printer) {
        FitSummary summary = new FitSummary(result, printer);
        summary.answer();
        summary.selected();
        summary.notSelected();
        summary.checks();
    }

    private void answer() {
        printer.heading(findings.headline() + ".").paragraph(findings.fit());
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
        TextTable table = new TextTable(columns());
        selected.subList(0, shown).forEach(finding -> table.row(cells(finding)));
        table.row("(intercept)", Numbers.significant(result.model().intercept(), 4));
        printer.blank().table(table);
        if (shown < selected.size()) {
            rest(selected.subList(shown, selected.size()));
        }
        String key = "per SD: the change in " + findings.target() + " for one standard deviation of the feature."
                + (findings.hasEvidence() ? " frequency: the share of half-samples of the rows that select it." : "");
        printer.blank().paragraph(key, Emphasis.FAINT);
    }

    private Column[] columns() {
        List<Column> columns =
                new ArrayList<>(List.of(Column.left("feature"), Column.right("coefficient"), Column.right("per SD")));
        if (findings.hasEvidence()) {
            columns.addAll(List.of(
                    Column.right("observed"), Column.right("frequency"), Column.left("evidence"), Column.prose("")));
        }
        return columns.toArray(Column[]::new);
    }

    private static List<Cell> cells(Finding finding) {
        List<Cell> cells = new ArrayList<>(List.of(
                new Cell(Names.shortened(finding.name(), LONGEST_NAME)),
                new Cell(Numbers.significant(finding.coefficient(), 4)),
                new Cell(Numbers.significant(finding.effect(), 3))));
        if (finding.evidence().isPresent()) {
            Evidence evidence = finding.evidence().get();
            boolean firm = finding.is(Status.FIRM);
            cells.add(new Cell(Numbers.percent(evidence.observedShare())));
            cells.add(new Cell(Numbers.percent(evidence.selectionFrequency())));
            cells.add(new Cell(Names.of(evidence.status()), firm ? Emphasis.GOOD : Emphasis.CAUTION));
            cells.add(new Cell(firm ? "" : finding.reason()));
        }
        return cells;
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
            table.row(
                    Numbers.count(undetermined.size()),
                    Names.of(Status.UNDETERMINED),
                    "the data cannot rule out " + Names.list(Findings.names(undetermined), MOST_UNDETERMINED));
        }
        printer.blank().heading("Not selected").table(table);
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

    private static Emphasis emphasis(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> Emphasis.GOOD;
            case FAILS -> Emphasis.BAD;
            case INCONCLUSIVE -> Emphasis.NONE;
        };
    }
}
