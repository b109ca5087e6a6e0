package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.Optional;

/**
 * Tells which rows share an identifier, or share its stem, as 309_1 and 309_2 do. It keeps a 64-bit hash of each and
 * not the text, so a column of a million names costs little.
 */
final class Subjects {
    private static final long NONE = 0;
    private static final int LONGEST_WORDED_SUFFIX = 4;
    /** Fewer stems than this are prefixes, such as a year or a study. */
    private static final int FEWEST_STEMS = 8;

    private long[] wholes;
    private long[] stems;
    private boolean allHaveStems = true;

    Subjects(int expectedRows) {
        wholes = new long[expectedRows];
        stems = new long[expectedRows];
    }

    /** Returns a code for each row if some of these whole numbers repeat. */
    static Optional<int[]> among(double[] numbers) {
        long[] keys = new long[numbers.length];
        Arrays.setAll(keys, i -> Double.isNaN(numbers[i]) ? NONE : ~Double.doubleToLongBits(numbers[i] + 0.0));
        return repeated(keys, 2, 1);
    }

    void add(int index, char[] text, int from, int to) {
        if (index >= wholes.length) {
            wholes = Arrays.copyOf(wholes, index + index / 2 + 1);
            stems = Arrays.copyOf(stems, wholes.length);
        }
        long hash = 1;
        long stem = NONE;
        int cut = from;
        for (int i = from; i < to; i++) {
            char c = text[i];
            if (c == '_' || c == '-' || c == '.' || c == '/' || c == ':' || c == '#') {
                stem = hash | 1;
                cut = i;
            }
            hash = Long.rotateLeft((hash + c) * 0x9E3779B97F4A7C15L, 29);
        }
        wholes[index] = hash | 1;
        stems[index] = stem;
        allHaveStems &= cut > from && (to - cut - 1 <= LONGEST_WORDED_SUFFIX || Character.isDigit(text[to - 1]));
    }

    /** Returns a code for each row, negative for a gap, if some identifiers repeat. */
    Optional<int[]> byWhole(int rows) {
        return repeated(Arrays.copyOf(wholes, rows), 2, 1);
    }

    /** Returns a code for each row if the stems commonly repeat. */
    Optional<int[]> byStem(int rows) {
        return allHaveStems ? repeated(Arrays.copyOf(stems, rows), FEWEST_STEMS, 0.75) : Optional.empty();
    }

    /** Numbers the keys in the order met, if enough are different, but less than {@code share} of them. */
    private static Optional<int[]> repeated(long[] keys, int fewest, double share) {
        int slots = (int) Math.min(Integer.MAX_VALUE - 8, 2L * keys.length + 1);
        int[] firstRows = new int[slots];
        int[] codes = new int[keys.length];
        int different = 0;
        int present = 0;
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == NONE) {
                codes[i] = TextCells.GAP;
                continue;
            }
            long mixed = (keys[i] ^ (keys[i] >>> 32)) * 0x9E3779B97F4A7C15L;
            int slot = (int) (((mixed >>> 32) * slots) >>> 32);
            while (firstRows[slot] != 0 && keys[firstRows[slot] - 1] != keys[i]) {
                slot = slot + 1 == slots ? 0 : slot + 1;
            }
            if (firstRows[slot] == 0) {
                firstRows[slot] = i + 1;
                codes[i] = different++;
            } else {
                codes[i] = codes[firstRows[slot] - 1];
            }
            present++;
        }
        return different >= fewest && different < share * present ? Optional.of(codes) : Optional.empty();
    }
}
