package org.gaplasso.io.internal.table;

import java.util.Optional;
import org.gaplasso.io.internal.cells.MissingValues;
import org.gaplasso.io.internal.rows.CellReader;
import org.gaplasso.io.internal.rows.Row;
import org.jspecify.annotations.Nullable;

/** Counts the cells of one column that are not empty and yet were taken as missing. */
final class GapCounts {
    private final String column;
    private final MissingValues missing;
    private final long[] declared;
    private long usual;
    private String firstUsual = "";
    private long reasons;
    private @Nullable Cell firstReason;

    GapCounts(String column, MissingValues missing) {
        this.column = column;
        this.missing = missing;
        this.declared = new long[missing.tokens().size()];
    }

    /** Counts the gap that {@code reader} has just read. */
    void add(CellReader reader, Row row, int position) {
        switch (reader.gap()) {
            case EMPTY -> {}
            case USUAL -> firstUsual = usual++ == 0 ? row.text(position) : firstUsual;
            case DECLARED -> declared[reader.token()]++;
            case REASON -> {
                if (reasons++ == 0) {
                    firstReason = Cell.of(row, position);
                }
            }
        }
    }

    /** Returns the number, or counts it and returns NaN if the user declared it missing. */
    double screen(double number) {
        int token = missing.token(number);
        if (token == MissingValues.NONE) {
            return number;
        }
        declared[token]++;
        return Double.NaN;
    }

    String column() {
        return column;
    }

    MissingValues missing() {
        return missing;
    }

    long declared(int token) {
        return declared[token];
    }

    /** Returns words to add to a column's description if it has cells such as NA, which could have been a level. */
    String usual() {
        return usual == 0 ? "" : "; " + usual + " " + firstUsual;
    }

    /** Returns a phrase about cells such as .a and #DIV/0!, if there were any. */
    Optional<String> reasons() {
        return Optional.ofNullable(firstReason).map(cell -> Phrases.cells(column, cell, reasons));
    }
}
