package org.gaplasso.io.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.cells.Bound;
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

    /** Why a cell is a gap. */
    public enum Gap {
        EMPTY,
        /** NA and the like. */
        USUAL,
        /** A program's reason for having no value, such as .a or #DIV/0!. */
        REASON,
        /** One of the user's tokens. */
        DECLARED
    }

    private final NumberScanner scanner = new NumberScanner();
    private final MissingValues everywhere;
    private MissingValues[] byColumn = {};
    private Shape shape = Shape.NOT_A_NUMBER;
    private Gap gap = Gap.EMPTY;
    private int token;

    /** Makes a reader for cells whose columns have no names yet. */
    CellReader(Options settings) {
        everywhere = missing(settings, settings.find(DataSettings.NA).orElse(List.of()));
    }

    /** Makes a reader that also knows the tokens declared for those single columns that {@code header} has. */
    public CellReader(Options settings, Header header) {
        this(settings);
        byColumn = new MissingValues[header.width()];
        Arrays.fill(byColumn, everywhere);
        for (String item : settings.find(DataSettings.NA_IN).orElse(List.of())) {
            header.assignment(item).ifPresent(given -> {
                List<String> tokens = new ArrayList<>(byColumn[given.column()].tokens());
                tokens.add(given.value());
                byColumn[given.column()] = missing(settings, tokens);
            });
        }
    }

    public Content read(Row row, int cell) {
        char[] chars = row.chars();
        int from = row.start(cell);
        int to = row.end(cell);
        if (from == to) {
            return gap(Gap.EMPTY);
        }
        MissingValues missing = missing(cell);
        token = missing.token(chars, from, to);
        if (token != MissingValues.NONE) {
            return gap(Gap.DECLARED);
        }
        Shape scanned = scanner.scan(chars, from, to);
        if (scanned == Shape.NOT_A_NUMBER) {
            if (missing.isUsual(chars, from, to)) {
                return gap(Gap.USUAL);
            }
            return missing.isReason(chars, from, to) ? gap(Gap.REASON) : Content.TEXT;
        }
        shape = row.form(cell) == Row.Form.STORED_NUMBER ? Shape.PLAIN : scanned;
        token = isAmbiguous() ? MissingValues.NONE : missing.token(scanner.value());
        return token == MissingValues.NONE ? Content.NUMBER : gap(Gap.DECLARED);
    }

    /** Returns whether a cell holds one of the user's tokens. */
    public boolean isDeclaredGap(Row row, int cell) {
        return read(row, cell) == Content.GAP && gap == Gap.DECLARED;
    }

    /** Reads a cell of text as a bound. A limit that it states becomes the last number. */
    public Optional<Bound> readBound(Row row, int cell) {
        if (!Bound.isPossible(row.chars(), row.start(cell), row.end(cell))) {
            return Optional.empty();
        }
        return Bound.of(row.text(cell)).filter(bound -> bound.limit().isEmpty() || readNumber(bound.limit()));
    }

    /** Returns whether the text is a number, which then is the last number. */
    public boolean readNumber(String text) {
        shape = scanner.scan(text);
        return shape != Shape.NOT_A_NUMBER;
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

    /** Returns why the last gap is one. */
    public Gap gap() {
        return gap;
    }

    /** Returns which of its column's tokens the last declared gap matched. */
    public int token() {
        return token;
    }

    public MissingValues missing(int column) {
        return column < byColumn.length ? byColumn[column] : everywhere;
    }

    private Content gap(Gap why) {
        gap = why;
        return Content.GAP;
    }

    private static MissingValues missing(Options settings, List<String> tokens) {
        return new MissingValues(tokens, settings.find(DataSettings.USUAL_NA).orElse(true));
    }
}
