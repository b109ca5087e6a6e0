package org.gaplasso.internal.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.gaplasso.internal.config.Suggestions;

/**
 * How the user knows the table.
 *
 * @param target the column's name, even if its logarithm was fitted
 * @param isFile whether rows have lines, which {@code --skip-rows} can name
 * @param rowNumber the line or number of the row at a position
 * @param identifiers the codes of the columns that were left out and may label subjects
 * @param kept the columns that the user has vouched for
 */
public record TableOrigin(
        String target,
        boolean logsTarget,
        boolean isFile,
        LongUnaryOperator rowNumber,
        Map<String, int[]> identifiers,
        List<String> kept) {
    static final int MOST_NAMED = 8;

    static String list(Collection<String> names) {
        return Suggestions.some(names, MOST_NAMED);
    }

    static String spell(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /** Returns words such as "line 7". */
    String row(long position) {
        return (isFile ? "line " : "row ") + rowNumber.applyAsLong(position);
    }
}
