package org.gaplasso.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Flags;
import org.gaplasso.io.Table.Kind;

/** Finds rows that repeat another in every column used, where the columns vary too much for that to be chance. */
final class DuplicateRows {
    private static final double NOTABLE_SHARE = 0.05;
    private static final int FEWEST = 5;
    private static final int PAIRS = 500;
    /** Columns depend on each other, so rows agree far more often than independence predicts. This allows for it. */
    private static final double CHANCE = 1e-4;

    private DuplicateRows() {}

    static Optional<Notice> notice(List<TypedColumn> columns, int rows) {
        List<TypedColumn> used = columns.stream()
                .filter(column -> column.isFeature() || column.kind() == Kind.TARGET)
                .toList();
        int repeats = countRepeats(used, rows);
        if (repeats < Math.max(FEWEST, NOTABLE_SHARE * rows) || rows * chanceOfAgreeing(used, rows) > CHANCE) {
            return Optional.empty();
        }
        String group = columns.stream()
                .filter(column -> column.kind() == Kind.IDENTIFIER && column.subjects() != null)
                .findFirst()
                .map(column -> Flags.of("group", column.name()))
                .orElse("--group");
        return Optional.of(Notice.warning(
                "duplicate-rows",
                repeats + " of " + rows + " rows repeat an earlier row, which makes the evidence look stronger than it"
                        + " is. Remove the copies, or keep them together with " + group + "."));
    }

    /** Compares 64-bit hashes, and stops early once the first columns have told nearly all rows apart. */
    private static int countRepeats(List<TypedColumn> columns, int rows) {
        long[] hashes = new long[rows];
        for (int k = 0; k < columns.size(); k++) {
            TypedColumn column = columns.get(k);
            for (int i = 0; i < rows; i++) {
                double cell = cell(column, i);
                if (!Double.isNaN(cell)) {
                    hashes[i] = mix(hashes[i] + mix(Double.doubleToLongBits(cell + 0.0) + k + 1));
                }
            }
            if ((k == 2 || k == 7) && mostRepeats(hashes) < NOTABLE_SHARE * rows) {
                return 0;
            }
        }
        return repeats(hashes);
    }

    /** Rows without any value keep the hash zero, and are no copies of each other. */
    private static int repeats(long[] hashes) {
        long[] sorted = hashes.clone();
        Arrays.sort(sorted);
        int repeats = 0;
        for (int i = 1; i < sorted.length; i++) {
            repeats += sorted[i] == sorted[i - 1] && sorted[i] != 0 ? 1 : 0;
        }
        return repeats;
    }

    /** Bounds the repeats without sorting, by counting the hashes that land on a bit already taken. */
    private static int mostRepeats(long[] hashes) {
        int bits = (int) Math.min(Integer.MAX_VALUE, (long) Long.SIZE * hashes.length);
        BitSet taken = new BitSet(bits);
        for (long hash : hashes) {
            taken.set((int) ((hash >>> 1) % bits));
        }
        return hashes.length - taken.cardinality();
    }

    /** Estimates how often two rows would agree everywhere if the columns were independent. */
    private static double chanceOfAgreeing(List<TypedColumn> columns, int rows) {
        SplittableRandom random = new SplittableRandom(1);
        double chance = 1;
        for (TypedColumn column : columns) {
            int agreeing = 1;
            for (int pair = 0; pair < PAIRS; pair++) {
                double one = cell(column, random.nextInt(rows));
                agreeing += Double.compare(one, cell(column, random.nextInt(rows))) == 0 ? 1 : 0;
            }
            chance *= agreeing / (PAIRS + 1.0);
        }
        return chance;
    }

    private static double cell(TypedColumn column, int row) {
        if (column.numbers() != null) {
            return column.numbers()[row];
        }
        int code = column.levels() == null ? TextCells.GAP : column.levels().codes()[row];
        return code == TextCells.GAP ? Double.NaN : code;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }
}
