package org.gaplasso.io.internal.rows;

import org.gaplasso.io.internal.cells.MissingValues;
import org.gaplasso.io.internal.cells.NumberScanner;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.spi.Options;

/** Tells whether a cell is a gap, a number or text. It keeps the last number, so use one for each thread. */
public final class CellReader {
    /** What a cell holds. */
    public enum Content {
        GAP,
        NUMBER,
        TEXT
    }

    private final NumberScanner scanner = new NumberScanner();
    private final MissingValues missing;
    private Shape shape = Shape.NOT_A_NUMBER;

    public CellReader(Options settings) {
        missing = new MissingValues(settings);
    }

    public Content read(Row row, int cell) {
        char[] chars = row.chars();
        int from = row.start(cell);
        int to = row.end(cell);
        if (missing.isDeclared(chars, from, to)) {
            return Content.GAP;
        }
        Shape scanned = scanner.scan(chars, from, to);
        if (scanned == Shape.NOT_A_NUMBER) {
            return missing.isUsual(chars, from, to) ? Content.GAP : Content.TEXT;
        }
        shape = row.form(cell) == Row.Form.STORED_NUMBER ? Shape.PLAIN : scanned;
        return !isAmbiguous() && missing.isDeclared(scanner.value()) ? Content.GAP : Content.NUMBER;
    }

    /** Returns what the last number shows about the decimal mark. */
    public Shape shape() {
        return shape;
    }

    /** Returns whether the last number's value depends on the decimal mark, so that it may yet turn out to be a gap. */
    public boolean isAmbiguous() {
        return shape == Shape.POINT_OR_THOUSANDS || shape == Shape.COMMA_OR_THOUSANDS;
    }

    /** Returns the scanner, which holds the last number. */
    public NumberScanner number() {
        return scanner;
    }

    public MissingValues missing() {
        return missing;
    }
}
