package org.gaplasso.cli.internal.summary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaplasso.cli.internal.terminal.Emphasis;
import org.gaplasso.cli.internal.terminal.Printer;
import org.gaplasso.cli.internal.terminal.TextTable;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.cli.internal.wording.Names;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.diagnostics.internal.profile.TableProfile;
import org.gaplasso.io.Table;

/** How each column of a table was read and how well it can be filled, followed by the {@link GapSummary}. */
public final class TableSummary {
    private static final int MOST_LISTED_IN_FULL = 100;
    private static final int LISTED_OF_MANY = 30;
    private static final int LONGEST_NAME = 24;

    private final List<Table.Column> columns;
    private final TableProfile profile;
    private final Map<String, TableProfile.Column> profiled = new HashMap<>();
    private final Printer printer;

    private TableSummary(List<Table.Column> columns, TableProfile profile, Printer printer) {
        this.columns = columns;
        this.profile = profile;
        this.printer = printer;
        profile.columns().forEach(column -> profiled.put(column.name(), column));
    }

    /** Prints the summary; of a wide table only the columns that most need a look, unless {@code all} are wanted. */
    public static void print(
            String name, List<Table.Column> columns, TableProfile profile, boolean all, Printer printer) {
        TableSummary summary = new TableSummary(columns, profile, printer);
        summary.overview(name);
        summary.list(all || columns.size() <= MOST_LISTED_IN_FULL ? columns : summary.mostNotable());
        GapSummary.print(profile, printer);
    }

    private void overview(String name) {
        int used = profile.columns().size();
        long numbers =
                profile.columns().stream().filter(TableProfile.Column::numeric).count();
        long cells = (long) used * profile.rows();
        long censored = profile.columns().stream()
                .mapToLong(TableProfile.Column::censored)
                .sum();
        long missing = cells
                - censored
                - profile.columns().stream()
                        .mapToLong(TableProfile.Column::observed)
                        .sum();
        printer.heading(name + ": " + Numbers.count(profile.rows(), "row") + ", "
                        + Numbers.count(columns.size(), "column") + " (" + Numbers.count(numbers) + " numeric, "
                        + Numbers.count(used - numbers) + " categorical, " + Numbers.count(columns.size() - used)
                        + " not used as features).")
                .paragraph(
                        missing == 0
                                ? "No cell is missing."
                                : Numbers.percent((double) missing / cells)
                                        + " of the cells are missing. Complete rows: "
                                        + Numbers.count(profile.completeRows()) + ".");
        if (censored > 0) {
            printer.paragraph("Censored, and not counted as missing: " + Numbers.count(censored, "cell") + " ("
                    + Numbers.percent((double) censored / cells) + "), known to lie below or above a limit.");
        }
    }

    /** Returns some of the columns that were left out, and those with the fewest observed cells, in table order. */
    private List<Table.Column> mostNotable() {
        Set<String> sparse = profile.columns().stream()
                .sorted(Comparator.comparingInt(TableProfile.Column::observed))
                .limit(LISTED_OF_MANY)
                .map(TableProfile.Column::name)
                .collect(Collectors.toSet());
        Set<String> unused = columns.stream()
                .map(Table.Column::name)
                .filter(name -> !profiled.containsKey(name))
                .limit(LISTED_OF_MANY)
                .collect(Collectors.toSet());
        return columns.stream()
                .filter(column -> sparse.contains(column.name()) || unused.contains(column.name()))
                .toList();
    }

    private void list(List<Table.Column> shown) {
        TextTable table = new TextTable(
                Column.left("column"),
                Column.right("observed"),
                Column.right("fill"),
                Column.left("top neighbor"),
                Column.right("r"),
                Column.prose("read as"));
        shown.forEach(column -> table.row(cells(column)));
        printer.blank().table(table).blank();
        if (shown.size() < columns.size()) {
            printer.paragraph("These are the columns with the most gaps, and those not used. Add --all for the other "
                    + Numbers.count(columns.size() - shown.size()) + ".");
        }
        printer.paragraph(
                "fill: the share of a column's variance that the imputer recovers in cells hidden from it; 0 is no"
                        + " better than the mean. r: the correlation with the column that predicts it best.",
                Emphasis.FAINT);
    }

    private String[] cells(Table.Column column) {
        Optional<TableProfile.Column> found = Optional.ofNullable(profiled.get(column.name()));
        Optional<TableProfile.TopNeighbor> neighbor = found.flatMap(TableProfile.Column::topNeighbor);
        return new String[] {
            Names.shortened(column.name(), LONGEST_NAME),
            found.map(used -> Numbers.percent(used.observedShare())).orElse(""),
            found.map(used -> Numbers.fixed(used.fillScore().orElse(Double.NaN), 2))
                    .orElse(""),
            neighbor.map(best -> Names.shortened(best.name(), LONGEST_NAME)).orElse(""),
            neighbor.map(best -> Numbers.fixed(best.correlation(), 2)).orElse(""),
            column.description()
        };
    }
}
