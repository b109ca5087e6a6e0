package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.CsvOutput;

/** Tells the user what became of the columns, in one notice for each kind of thing however many columns it concerns. */
final class ColumnNotices {
    private ColumnNotices() {}

    static List<Notice> of(List<TypedColumn> columns) {
        List<String> leftOut = new ArrayList<>();
        List<String> lookalikes = new ArrayList<>();
        for (TypedColumn column : columns) {
            if (column.isLeftOut()) {
                leftOut.add(quote(column.name()) + " (" + column.detail() + ")");
            }
            List<String> pair = column.isFeature() && column.levels() != null
                    ? column.levels().lookalikes()
                    : List.of();
            if (!pair.isEmpty()) {
                lookalikes.add(quote(column.name()) + " (" + Phrases.someQuoted(pair) + ")");
            }
        }
        List<Notice> notices = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            notices.add(Notice.info(
                    "columns-left-out",
                    "Left out " + Phrases.some(leftOut) + ". To use " + (leftOut.size() == 1 ? "it" : "one")
                            + ", name it in --keep."));
        }
        if (!lookalikes.isEmpty()) {
            notices.add(Notice.warning(
                    "similar-levels",
                    "Levels that are spelled almost alike were kept apart in " + Phrases.some(lookalikes)
                            + ". If they mean the same, give them one spelling."));
        }
        return notices;
    }

    static Optional<Notice> twoValued(TypedColumn target, double[] response) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : response) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        for (double value : response) {
            if (value > low && value < high) {
                return Optional.empty();
            }
        }
        if (!(low < high)) {
            return Optional.empty();
        }
        Levels levels = target.levels();
        String values = levels == null
                ? CsvOutput.digits(low) + " and " + CsvOutput.digits(high)
                : quote(levels.names().get(0)) + " (0) and "
                        + quote(levels.names().get(1)) + " (1)";
        return Optional.of(Notice.info(
                "two-valued-response",
                quote(target.name()) + " has only the values " + values + ". The fit is linear, not logistic, so a"
                        + " prediction can lie outside them."));
    }
}
