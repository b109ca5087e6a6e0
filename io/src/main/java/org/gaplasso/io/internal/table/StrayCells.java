package org.gaplasso.io.internal.table;

import java.util.List;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.cells.Words;

/** Words for text that stands in a column of numbers. */
final class StrayCells {
    private static final int LONGEST_TOKEN = 60;

    private StrayCells() {}

    /** Names the first few stray cells of a table's column, and the mends. */
    static String problem(ColumnCells cells, boolean mayBeDropped) {
        TextCells texts = cells.texts;
        List<Cell> examples = texts.examples();
        Cell first = examples.get(0);
        StringBuilder message = new StringBuilder(first.in(cells.name()));
        if (Words.isInfinity(first.text())) {
            message.append(" is infinite.");
        } else {
            message.append(" is not a number, but ").append(Phrases.count(cells.measured(), "other value"));
            message.append(cells.measured() == 1 ? " is." : " are.");
        }
        if (texts.count() > 1) {
            message.append(" There are ").append(texts.count()).append(" such cells");
            examples.stream().skip(1).forEach(cell -> message.append("; ").append(cell.withLine()));
            message.append('.');
        }
        message.append(' ').append(mend(texts.texts(), first, texts.count()));
        if (mayBeDropped) {
            message.append(" To leave the column out, use ").append(Flags.of("drop", cells.name()));
            message.append("; to read it as levels, --categorical.");
        }
        return message.toString();
    }

    /** Names a stray cell in rows to predict, and the mend. */
    static String problem(String column, Cell cell) {
        String fault = Words.isInfinity(cell.text()) ? " is infinite. " : " is not a number, as it was in training. ";
        return cell.in(column) + fault + mend(List.of(cell.text()), cell, 1);
    }

    /** A text that a message cannot show as it is cannot be typed from it either. */
    private static String mend(List<String> texts, Cell first, int cells) {
        String correct = cells == 1 ? "Correct the cell" : "Correct the cells";
        boolean typable = first.text().equals(Words.tidy(first.text()))
                && texts.stream()
                        .allMatch(text -> text.length() <= LONGEST_TOKEN
                                && SafeText.terminal(text).equals(text));
        if (!typable) {
            return correct + (cells == 1 ? ", or leave its row out with --skip-rows " + first.line() : "") + ".";
        }
        return correct + (cells == 1 ? ", or treat it" : ", or treat them") + " as missing with "
                + Phrases.flags(texts.stream().map(text -> Flags.of("na", text)).toList()) + ".";
    }
}
