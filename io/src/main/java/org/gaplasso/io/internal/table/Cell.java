package org.gaplasso.io.internal.table;

import org.gaplasso.io.internal.SafeText;
import org.gaplasso.io.internal.rows.Row;

/** A cell that a message may need to point to. */
record Cell(String rowPlace, long line, String text) {
    static Cell of(Row row, int column) {
        return new Cell(row.place(), row.line(), row.text(column));
    }

    /** Returns the start of a message, such as {@code trial.csv, line 214, column "dose": "12 mg"}. */
    String in(String column) {
        return rowPlace + ", column " + SafeText.quote(column) + ": " + quoted();
    }

    String quoted() {
        return SafeText.quote(text);
    }

    /** Returns words such as {@code "12 mg" on line 214}. */
    String withLine() {
        return quoted() + " on line " + line;
    }
}
