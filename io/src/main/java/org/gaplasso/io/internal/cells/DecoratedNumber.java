package org.gaplasso.io.internal.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;

/** Rewrites a number with a sign, a unit, separators or an exponent in Java's syntax, and parses that. */
final class DecoratedNumber {
    private static final String MINUS_SIGNS = "-\u2212\u2013\u2010\u2011";
    private static final String SPACES = " \u00A0\u202F\u2009";
    private static final String SEPARATORS = ".,'\u2019" + SPACES;
    private static final int EXPONENT_DIGITS = 4;

    private final char[] rewritten;
    private int length;
    private char[] text = {};
    private int from;
    private int to;
    private boolean signed;
    private boolean negative;
    private boolean dash;
    private char unit;

    DecoratedNumber(int longest) {
        rewritten = new char[longest + EXPONENT_DIGITS + 3];
    }

    /** Returns whether the text is digits in groups, as in 1,234,567 or India's 12,34,567. */
    static boolean isGrouped(char[] text, int from, int to, char separator) {
        if (to - from < 5 || text[to - 4] != separator || text[from] == '0') {
            return false;
        }
        int run = 0;
        for (int i = from; i < to; i++) {
            if (isDigit(text[i])) {
                run++;
                continue;
            }
            int shortest = i - run == from ? 1 : separator == ',' ? 2 : 3;
            if (text[i] != separator || run < shortest || run > 3) {
                return false;
            }
            run = 0;
        }
        return true;
    }

    Shape read(char[] cell, int start, int end) {
        text = cell;
        from = start;
        to = end;
        length = 0;
        stripAffixes();
        if (from == to && dash && unit != NumberScanner.NO_UNIT && unit != NumberScanner.PERCENT) {
            // Accountants write zero as a currency sign and a dash.
            negative = false;
            rewritten[length++] = '0';
            return Shape.PLAIN;
        }
        int mantissaEnd = from;
        while (mantissaEnd < to && text[mantissaEnd] != 'e' && text[mantissaEnd] != 'E') {
            mantissaEnd++;
        }
        Shape shape = rewriteMantissa(mantissaEnd);
        return rewriteExponent(mantissaEnd) ? shape : Shape.NOT_A_NUMBER;
    }

    double value() {
        double size = JavaDoubleParser.parseDouble(rewritten, 0, length);
        return negative ? -size : size;
    }

    char unit() {
        return unit;
    }

    /** A sign, a unit and brackets may come in any order, each of them once. */
    private void stripAffixes() {
        unit = NumberScanner.NO_UNIT;
        signed = false;
        negative = false;
        dash = false;
        while (from < to) {
            if (!signed && to - from > 2 && text[from] == '(' && text[to - 1] == ')') {
                // Accountants put a negative amount in brackets.
                signed = true;
                negative = true;
                from++;
                to--;
            } else if (!isDigit(text[to - 1]) && text[to - 1] != '+' && takeAffix(text[to - 1])) {
                to--;
            } else if (!isDigit(text[from]) && takeAffix(text[from])) {
                from++;
            } else {
                return;
            }
        }
    }

    private boolean takeAffix(char c) {
        if (!signed && (c == '+' || MINUS_SIGNS.indexOf(c) >= 0)) {
            signed = true;
            negative = c != '+';
            dash = negative;
            return true;
        }
        return unit == NumberScanner.NO_UNIT ? takeUnit(c) : SPACES.indexOf(c) >= 0;
    }

    private boolean takeUnit(char c) {
        boolean isUnit = c == NumberScanner.PERCENT || Character.getType(c) == Character.CURRENCY_SYMBOL;
        if (isUnit) {
            unit = c;
        }
        return isUnit;
    }

    /** The last separator is the decimal mark, if it is a point or a comma and unlike the first. */
    private Shape rewriteMantissa(int end) {
        int first = -1;
        int last = -1;
        int digitsBeforeLast = 0;
        for (int i = from; i < end; i++) {
            if (isDigit(text[i])) {
                rewritten[length++] = text[i];
            } else if (SEPARATORS.indexOf(text[i]) >= 0) {
                first = first < 0 ? i : first;
                last = i;
                digitsBeforeLast = length;
            } else {
                return Shape.NOT_A_NUMBER;
            }
        }
        if (length == 0 || last < 0) {
            return length == 0 ? Shape.NOT_A_NUMBER : Shape.PLAIN;
        }
        char mark = text[last];
        if ((mark != '.' && mark != ',') || (first != last && text[first] == mark)) {
            return isGrouped(text, from, end, mark) ? shapeOfWhole(mark) : Shape.NOT_A_NUMBER;
        }
        if (first != last && !isGrouped(text, from, last, text[first])) {
            return Shape.NOT_A_NUMBER;
        }
        System.arraycopy(rewritten, digitsBeforeLast, rewritten, digitsBeforeLast + 1, length++ - digitsBeforeLast);
        rewritten[digitsBeforeLast] = '.';
        if (isGrouped(text, from, to, mark)) {
            return mark == '.' ? Shape.POINT_OR_THOUSANDS : Shape.COMMA_OR_THOUSANDS;
        }
        return mark == '.' ? Shape.POINT : Shape.COMMA;
    }

    private static Shape shapeOfWhole(char separator) {
        return switch (separator) {
            case ',' -> Shape.POINT;
            case '.' -> Shape.COMMA;
            default -> Shape.PLAIN;
        };
    }

    /** A percent sign shifts the exponent, because dividing by 100 would round a second time. */
    private boolean rewriteExponent(int letter) {
        int exponent = 0;
        if (letter < to) {
            boolean below = letter + 1 < to && MINUS_SIGNS.indexOf(text[letter + 1]) >= 0;
            int start = below || (letter + 1 < to && text[letter + 1] == '+') ? letter + 2 : letter + 1;
            if (start >= to || to - start >= EXPONENT_DIGITS) {
                return false;
            }
            for (int i = start; i < to; i++) {
                if (!isDigit(text[i])) {
                    return false;
                }
                exponent = exponent * 10 + (below ? '0' - text[i] : text[i] - '0');
            }
        }
        exponent -= unit == NumberScanner.PERCENT ? 2 : 0;
        rewritten[length++] = 'e';
        rewritten[length++] = exponent < 0 ? '-' : '+';
        for (int place = 1000; place > 0; place /= 10) {
            rewritten[length++] = (char) ('0' + Math.abs(exponent) / place % 10);
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
