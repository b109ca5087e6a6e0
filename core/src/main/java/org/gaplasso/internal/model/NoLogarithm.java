package org.gaplasso.internal.model;

import java.math.BigDecimal;
import org.gaplasso.data.InputException;

/** The cause of a refusal of a cell in a logged column. With it, whoever read the rows from a file can name the line. */
public final class NoLogarithm extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final String column;
    private final String cell;

    /** Takes the row's position from 0, and the cell's value or, if it is {@code censored}, its upper limit. */
    NoLogarithm(int row, String column, double value, boolean censored) {
        this.row = row;
        this.column = column;
        this.cell = (censored ? "<" : "")
                + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public int row() {
        return row;
    }

    public String column() {
        return column;
    }

    public String cell() {
        return cell;
    }

    InputException refusal() {
        return new InputException(
                "Row " + (row + 1) + ", column \"" + column + "\": the value " + cell
                        + " has no logarithm. Correct it, or treat it as missing.",
                this);
    }
}
