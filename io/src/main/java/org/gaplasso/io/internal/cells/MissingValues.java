package org.gaplasso.io.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.cells.NumberScanner.Shape;
import org.gaplasso.spi.Options;

/** The spellings and values that mean a gap. Letter case does not matter. */
public final class MissingValues {
    private static final List<String> USUAL =
            List.of("NA", "?", "NaN", ".", "N/A", "null", "#N/A", "<NA>", "n.a.", "\\N", "-nan", "#NULL!");

    private final String[] spellings;
    private final double[] values;
    private final boolean usual;

    public MissingValues(Options settings) {
        List<String> declared = new ArrayList<>();
        settings.find(DataSettings.NA).orElse(List.of()).forEach(token -> declared.add(token.strip()));
        usual = settings.find(DataSettings.USUAL_NA).orElse(true);
        spellings = declared.toArray(String[]::new);
        NumberScanner scanner = new NumberScanner();
        double[] found = new double[spellings.length];
        int count = 0;
        for (String token : spellings) {
            if (scanner.scan(token) != Shape.NOT_A_NUMBER) {
                found[count++] = scanner.value();
            }
        }
        values = Arrays.copyOf(found, count);
    }

    /** Returns whether the cell is empty or spelled as the user declared. */
    public boolean isDeclared(char[] text, int from, int to) {
        for (String spelling : spellings) {
            if (matches(spelling, text, from, to)) {
                return true;
            }
        }
        return from == to;
    }

    /** Returns whether a number has a value that the user declared, however either is spelled. */
    public boolean isDeclared(double number) {
        for (double value : values) {
            if (number == value) {
                return true;
            }
        }
        return false;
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
