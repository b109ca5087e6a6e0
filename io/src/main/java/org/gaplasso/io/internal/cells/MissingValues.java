package org.gaplasso.io.internal.cells;

import java.util.List;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;

/** The spellings and values that mean a gap in a column. Letter case does not matter. */
public final class MissingValues {
    /** Stands for no declared token. */
    public static final int NONE = -1;

    private static final List<String> USUAL =
            List.of("NA", "?", "NaN", ".", "N/A", "null", "#N/A", "<NA>", "n.a.", "\\N", "-nan", "#NULL!");

    private final String[] tokens;
    private final double[] values;
    private final boolean usual;

    /** Takes the tokens that the user declared, and whether the usual spellings count too. */
    public MissingValues(List<String> declared, boolean usual) {
        this.usual = usual;
        tokens = declared.stream().map(String::strip).toArray(String[]::new);
        values = new double[tokens.length];
        NumberScanner scanner = new NumberScanner();
        for (int k = 0; k < tokens.length; k++) {
            values[k] = scanner.scan(tokens[k]) == Shape.NOT_A_NUMBER ? Double.NaN : scanner.value();
        }
    }

    public List<String> tokens() {
        return List.of(tokens);
    }

    /** Returns what one of the {@link #tokens} is worth; NaN if it is no number. */
    public double value(int token) {
        return values[token];
    }

    /** Returns which of the {@link #tokens} the cell is spelled like, or {@link #NONE}. */
    public int token(char[] text, int from, int to) {
        for (int k = 0; k < tokens.length; k++) {
            if (matches(tokens[k], text, from, to)) {
                return k;
            }
        }
        return NONE;
    }

    /** Returns which of the {@link #tokens} has this value, however either is spelled, or {@link #NONE}. */
    public int token(double number) {
        for (int k = 0; k < values.length; k++) {
            if (number == values[k]) {
                return k;
            }
        }
        return NONE;
    }

    /** Returns whether the cell is one of the usual spellings of a gap. Na is sodium. */
    public boolean isUsual(char[] text, int from, int to) {
        if (!usual || (to - from == 2 && text[from] == 'N' && text[from + 1] == 'a')) {
            return false;
        }
        for (int k = 0; k < USUAL.size(); k++) {
            if (matches(USUAL.get(k), text, from, to)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a program wrote the cell to say why there is no value: .a in Stata or SAS, or #DIV/0!. */
    public boolean isReason(char[] text, int from, int to) {
        if (!usual || to - from < 2) {
            return false;
        }
        char last = text[to - 1];
        if (text[from] == '.') {
            return to - from == 2 && (last == '_' || (last <= 'z' && Character.isLetter(last)));
        }
        return text[from] == '#'
                && to - from > 4
                && Character.isUpperCase(text[from + 2])
                && (last == '!' || last == '?');
    }

    private static boolean matches(String spelling, char[] text, int from, int to) {
        if (spelling.length() != to - from) {
            return false;
        }
        for (int i = from; i < to; i++) {
            char expected = spelling.charAt(i - from);
            if (expected != text[i] && Character.toLowerCase(expected) != Character.toLowerCase(text[i])) {
                return false;
            }
        }
        return true;
    }
}
