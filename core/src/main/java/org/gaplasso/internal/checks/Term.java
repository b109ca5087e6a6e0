package org.gaplasso.internal.checks;

import org.gaplasso.data.Feature;
import org.gaplasso.internal.rows.ColumnSummary;

/**
 * A usable term of the model.
 *
 * @param source the feature that it is made from
 * @param summary of its cells in all rows
 */
public record Term(String name, Feature source, boolean isMark, boolean isLogged, ColumnSummary summary) {
    String column() {
        return source.column();
    }

    /** Returns whether the term is a number with more than two values. */
    boolean isAmount() {
        return !isMark && source.level().isEmpty() && !summary.hasTwoValues();
    }

    /** Returns whether the cells are the numbers that the file shows. */
    boolean isAsWritten() {
        return !isMark
                && !isLogged
                && source.levels().isEmpty()
                && source.range().map(range -> range.unit().isEmpty()).orElse(true);
    }

    /** Returns whether {@code --log} would take the column, whose list is split at commas. */
    boolean canBeLogged() {
        return isAmount() && !isLogged && source.levels().isEmpty() && summary.min() > 0 && !column().contains(",");
    }
}
