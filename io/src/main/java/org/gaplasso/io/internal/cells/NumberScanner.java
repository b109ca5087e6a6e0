package org.gaplasso.io.internal.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;

/** Reads numbers as people write them, without making a String. It keeps the last one, so use one for each thread. */
public final class NumberScanner {
    /** What a cell shows about the decimal mark. */
    public enum Shape {
        NOT_A_NUMBER,
        /** 12, 1e5 or 1 234: the same under either mark. */
        PLAIN,
        /** 1.5 or 1,234,567. */
        POINT,
        /** 1,5 or 1.234.567. */
        COMMA,
        /** 1.234, which is a whole number where the decimal mark is a comma. */
        POINT_OR_THOUSANDS,
        /** 1,234, which is a whole number where the decimal mark is a point. */
        COMMA_OR_THOUSANDS
    }

    public static final char NO_UNIT = ' ';
    public static final char PERCENT = '%';

    private static final int LONGEST = 400;
    /** A whole number of this many digits and a power of ten are both exact, so their quotient is rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final DecoratedNumber decorated = new DecoratedNumber(LONGEST);
    private double value;
    private char unit;

    /** Returns what a cell of an ambiguous shape is worth if its mark separates thousands. Exact for percentages too. */
    public static double asThousands(double asDecimal) {
        return Math.rint(asDecimal * 1e5) / 100;
    }

    public Shape scan(String text) {
        return scan(text.toCharArray(), 0, text.length());
    }

    /** Scans a cell without surrounding spaces. An infinite value is not a number. */
    public Shape scan(char[] text, int from, int to) {
        if (from == to || to - from > LONGEST) {
            return Shape.NOT_A_NUMBER;
        }
        int start = text[from] == '-' ? from + 1 : from;
        int point = -1;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return i == from && c >= 'A' && c <= 'z' ? Shape.NOT_A_NUMBER : scanDecorated(text, from, to);
            }
        }
        int count = point < 0 ? to - start : to - start - 1;
        if (count == 0) {
            return Shape.NOT_A_NUMBER;
        }
        double size = count <= EXACT_DIGITS
                ? digits / POWERS_OF_TEN[point < 0 ? 0 : to - point - 1]
                : JavaDoubleParser.parseDouble(text, start, to - start);
        value = start == from ? size : -size;
        unit = NO_UNIT;
        if (point < 0) {
            return finite(Shape.PLAIN);
        }
        return finite(DecoratedNumber.isGrouped(text, start, to, '.') ? Shape.POINT_OR_THOUSANDS : Shape.POINT);
    }

    /** Returns the last number. An ambiguous mark is taken as decimal, and 12% is 0.12. */
    public double value() {
        return value;
    }

    /** Returns the last number's percent or currency sign, or {@link #NO_UNIT}. */
    public char unit() {
        return unit;
    }

    private Shape scanDecorated(char[] text, int from, int to) {
        if (isFullWidth(text[from]) || isFullWidth(text[to - 1])) {
            return scan(Normalizer.normalize(new String(text, from, to - from), Normalizer.Form.NFKC));
        }
        Shape shape = decorated.read(text, from, to);
        if (shape != Shape.NOT_A_NUMBER) {
            value = decorated.value();
            unit = decorated.unit();
        }
        return finite(shape);
    }

    /** East Asian keyboards type these twins of the ASCII characters. */
    private static boolean isFullWidth(char c) {
        return c >= '\uFF01' && c <= '\uFF5E';
    }

    private Shape finite(Shape shape) {
        return Double.isInfinite(value) ? Shape.NOT_A_NUMBER : shape;
    }
}
