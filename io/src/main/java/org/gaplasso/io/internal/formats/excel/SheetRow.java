package org.gaplasso.io.internal.formats.excel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Limits;
import org.jspecify.annotations.Nullable;

/** One row of a sheet. A cell is a Double, a String, a {@link Failure} or null. */
final class SheetRow {
    static final int MOST_COLUMNS = 1 << 14;

    /** What a formula shows when it has no result, such as {@code #DIV/0!}. */
    record Failure(String shown) {}

    private final int number;
    private final List<@Nullable Object> cells = new ArrayList<>();
    private final BitSet formulas = new BitSet(0);
    private boolean hidden;

    SheetRow(int number) {
        Damage.unless(number >= 1 && number <= Limits.SHEET_ROWS, "row number");
        this.number = number;
    }

    /** Returns a column's letters: A for 0, AA for 26. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    int number() {
        return number;
    }

    /** Returns the number of columns up to the last with content. */
    int size() {
        return cells.size();
    }

    @Nullable
    Object get(int column) {
        return column < cells.size() ? cells.get(column) : null;
    }

    void set(int column, @Nullable Object value) {
        Damage.unless(column >= 0 && column < MOST_COLUMNS, "column number");
        if (value != null && !(value instanceof String text && text.isBlank())) {
            while (cells.size() <= column) {
                cells.add(null);
            }
            cells.set(column, value);
        }
    }

    void setFormula(int column, @Nullable Object result) {
        set(column, result);
        formulas.set(column);
    }

    IntStream formulas() {
        return formulas.stream();
    }

    boolean isHidden() {
        return hidden;
    }

    void hide(boolean isHidden) {
        hidden = isHidden;
    }

    /** Returns whether the row could be one of a table's. */
    boolean holdsData() {
        return cells.stream().filter(Objects::nonNull).count() > 1
                && cells.stream().anyMatch(Double.class::isInstance);
    }
}
