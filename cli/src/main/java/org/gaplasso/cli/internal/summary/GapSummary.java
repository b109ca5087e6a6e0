package org.gaplasso.cli.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.diagnostics.internal.profile.TableProfile;
import org.gaplasso.diagnostics.internal.profile.TableProfile.NeverTogether;

/** The shape of a table's gaps: its patterns and blocks, and which columns are ever observed together. */
record GapSummary(TableProfile profile, Printer printer) {
    private static final int MOST_ROWS = 8;
    private static final int MOST_PATTERNS = 5;
    private static final int MOST_NAMES = 5;

    static void print(TableProfile profile, Printer printer) {
        if (profile.completeRows() < profile.rows()) {
            GapSummary summary = new GapSummary(profile, printer);
            summary.patterns();
            summary.blocks();
            summary.neverTogether();
            summary.components();
        }
    }

    private void patterns() {
        TextTable table = new TextTable(Column.right("rows"), Column.right(""), Column.prose("lack"));
        profile.patterns().stream()
                .limit(MOST_PATTERNS)
                .forEach(pattern -> table.row(rowsLacking(pattern.rows(), pattern.missing())));
        String heading = profile.distinctPatterns() > MOST_PATTERNS
                ? "The commonest of " + Numbers.count(profile.distinctPatterns()) + " missing patterns"
                : "Missing patterns";
        printer.blank().heading(heading).table(table);
    }

    private void blocks() {
        if (!profile.blocks().isEmpty()) {
            printer.blank().heading("Blocks of columns that go missing together");
            some(
                    new TextTable(Column.right("rows"), Column.right(""), Column.prose("lack")),
                    profile.blocks(),
                    block -> rowsLacking(block.rows(), block.columns()));
        }
    }

    private void neverTogether() {
        NeverTogether never = profile.neverTogether();
        printer.blank().heading("Columns observed together");
        if (never.count() == 0) {
            printer.paragraph("Every two columns that hold any value share a row.");
            return;
        }
        printer.paragraph("Never in one row: " + Numbers.count(never.count(), "pair") + " of columns, "
                + Numbers.count(never.numericCount())
                + " of them with both numeric. The data cannot show how the two of"
                + " such a pair relate.");
        Map<String, List<String>> strangers = new LinkedHashMap<>();
        never.pairs().forEach(pair -> strangers
                .computeIfAbsent(pair.first(), name -> new ArrayList<>())
                .add(pair.second()));
        some(
                new TextTable(Column.left("column"), Column.prose("never beside")),
                List.copyOf(strangers.entrySet()),
                entry -> new String[] {Names.name(entry.getKey()), Names.list(entry.getValue(), MOST_NAMES)});
    }

    private void components() {
        List<List<String>> components = profile.components();
        if (components.size() <= 1) {
            printer.paragraph("The co-observation graph is connected: shared rows link each column to all the others.");
            return;
        }
        printer.paragraph("The co-observation graph is not connected. Its " + Numbers.count(components.size())
                + " parts share no row, so none of them says anything about another's gaps.");
        some(new TextTable(Column.right(""), Column.prose("")), components, part ->
                new String[] {Numbers.count(part.size(), "column"), Names.list(part, MOST_NAMES)});
    }

    private String[] rowsLacking(int rows, List<String> columns) {
        return new String[] {
            Numbers.count(rows),
            Numbers.percent((double) rows / profile.rows()),
            columns.isEmpty() ? "nothing" : Names.list(columns, MOST_NAMES)
        };
    }

    private <T> void some(TextTable table, List<T> items, Function<T, String[]> cells) {
        items.stream().limit(MOST_ROWS).map(cells).forEach(table::row);
        if (items.size() > MOST_ROWS) {
            table.row("…");
        }
        printer.table(table);
    }
}
