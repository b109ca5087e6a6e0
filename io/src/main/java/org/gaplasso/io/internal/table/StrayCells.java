package org.gaplasso.io.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;

/** Words for text that stands in a column of numbers. */
final class StrayCells {
    private StrayCells() {}

    /** Names the first few stray cells of a table's column, and the mends. */
    static String problem(NumberCells numbers, TextCells texts, boolean mayBeDropped) {
        List<Cell> examples = texts.examples();
        Cell first = examples.get(0);
        StringBuilder message = new StringBuilder(first.in(numbers.name()));
        if (Words.isInfinity(first.text())) {
            message.append(" is infinite.");
        } else {
            message.append(" is not a number, but ").append(Phrases.count(numbers.count(), "other value"));
            message.append(numbers.count() == 1 ? " is." : " are.");
        }
        if (texts.count() > 1) {
            message.append(" There are ").append(texts.count()).append(" such cells");
            examples.stream().skip(1).forEach(cell -> message.append("; ").append(cell.withLine()));
            message.append('.');
        }
        message.append(' ').append(mend(examples, texts.count()));
        if (mayBeDropped) {
            message.append(" To leave the column out, use --drop; to read it as levels, --categorical.");
        }
        return message.toString();
    }

    /** Names a stray cell in rows to predict, and the mend. */
    static String problem(String column, Cell cell) {
        String fault = Words.isInfinity(cell.text()) ? " is infinite. " : " is not a number, as it was in training. ";
        return cell.in(column) + fault + mend(List.of(cell), 1);
    }

    private static String mend(List<Cell> examples, int cells) {
        String flags = examples.stream()
                .map(cell -> "--na " + SafeText.quote(cell.text()))
                .collect(Collectors.joining(" "));
        return (cells == 1 ? "Correct the cell, or treat it" : "Correct the cells, or treat them") + " as missing with "
                + flags + ".";
    }
}
