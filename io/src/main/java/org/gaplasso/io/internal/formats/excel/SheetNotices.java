package org.gaplasso.io.internal.formats.excel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;

/** Gathers where a sheet's cells are not what its author sees, or not what is read. */
final class SheetNotices {
    private static final int MOST_NAMED = 6;
    private static final int MOST_RUNS_IN_A_FLAG = 30;

    private final BitSet hiddenColumns;
    private final BitSet hiddenColumnsRead = new BitSet();
    private final BitSet hiddenRows = new BitSet();
    private final Count failures = new Count();
    private final Count merged = new Count();
    private final Count unsaved = new Count();
    private boolean formulasHaveValues;

    SheetNotices(BitSet hiddenColumns) {
        this.hiddenColumns = hiddenColumns;
    }

    void add(SheetRow row) {
        hiddenRows.set(row.number(), row.isHidden() && row.size() > 0);
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) instanceof SheetRow.Failure failure) {
                failures.add(column, row, " (" + SafeText.quote(failure.shown()) + ")");
            } else if (row.get(column) != null && hiddenColumns.get(column)) {
                hiddenColumnsRead.set(column);
            }
        }
        row.formulas().forEach(column -> {
            formulasHaveValues |= row.get(column) != null;
            unsaved.add(column, row, "");
        });
    }

    void addMerged(int column, SheetRow row) {
        merged.add(column, row, "");
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (!hiddenRows.isEmpty()) {
            int count = hiddenRows.cardinality();
            List<String> runs = runs(hiddenRows);
            String mend = runs.size() <= MOST_RUNS_IN_A_FLAG
                    ? "give --skip-rows " + String.join(",", runs)
                    : "copy the visible ones to another sheet";
            notices.add(Notice.warning(
                    "hidden-rows",
                    "Read " + count + (count == 1 ? " hidden row" : " hidden rows") + " like any other: "
                            + Suggestions.some(runs, MOST_NAMED) + ". If they are not to count, " + mend + "."));
        }
        if (!hiddenColumnsRead.isEmpty()) {
            List<String> letters =
                    hiddenColumnsRead.stream().mapToObj(SheetRow::letters).toList();
            notices.add(Notice.info(
                    "hidden-columns",
                    "Read the sheet's hidden columns like any other: " + Suggestions.some(letters, MOST_NAMED) + "."));
        }
        if (failures.cells > 0) {
            notices.add(Notice.info("error-cells", "Read errors of formulas as gaps: " + failures + "."));
        }
        if (merged.cells > 0) {
            notices.add(Notice.info("merged-cells", "Gave merged values to the rows that they cover: " + merged + "."));
        }
        // One formula without a value shows nothing, since it cannot be told from one that gives empty text.
        if (unsaved.cells > 0 && !formulasHaveValues) {
            notices.add(Notice.warning(
                    "unsaved-formulas",
                    "The formulas, the first in " + unsaved.first + ", have no saved values and were read as gaps. Open"
                            + " the workbook in a spreadsheet program and save it again."));
        }
        return notices;
    }

    /** Returns spans such as {@code 7} and {@code 102-111}. */
    private static List<String> runs(BitSet rows) {
        List<String> runs = new ArrayList<>();
        for (int first = rows.nextSetBit(0); first >= 0; first = rows.nextSetBit(rows.nextClearBit(first))) {
            int last = rows.nextClearBit(first) - 1;
            runs.add(first + (last > first ? "-" + last : ""));
        }
        return runs;
    }

    private static final class Count {
        private long cells;
        private String first = "";

        void add(int column, SheetRow row, String detail) {
            if (cells++ == 0) {
                first = SheetRow.letters(column) + row.number() + detail;
            }
        }

        @Override
        public String toString() {
            return cells == 1 ? "1 cell, " + first : cells + " cells, the first " + first;
        }
    }
}
