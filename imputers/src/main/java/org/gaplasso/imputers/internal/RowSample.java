package org.gaplasso.imputers.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Matrix;

/** Bounds the part of a tall table from which an imputer learns. */
public final class RowSample {
    /** A column keeps this many of its observed rows in any sample, if it has them. */
    private static final int ROWS_PER_COLUMN = 400;

    private RowSample() {}

    /** Returns {@code count} random rows and as many more as rarely observed columns need, in random order. */
    public static int[] draw(Matrix table, int count, Random random) {
        return draw(table, count, ROWS_PER_COLUMN, random);
    }

    /** The same, where a column needs {@code perColumn} observed rows. */
    public static int[] draw(Matrix table, int count, int perColumn, Random random) {
        int[] shuffled = IntStream.range(0, table.rows()).toArray();
        if (shuffled.length > 0) {
            MathArrays.shuffle(shuffled, RandomGeneratorFactory.createRandomGenerator(random));
        }
        if (shuffled.length <= count) {
            return shuffled;
        }
        BitSet taken = new BitSet();
        taken.set(0, count);
        for (int j = 0; j < table.columns(); j++) {
            for (int at = 0, seen = 0; at < shuffled.length && seen < perColumn; at++) {
                if (!Double.isNaN(table.get(shuffled[at], j))) {
                    taken.set(at);
                    seen++;
                }
            }
        }
        return taken.stream().map(at -> shuffled[at]).toArray();
    }

    /** Returns the given rows in the table's own order, in which they are quickest to read. */
    public static Matrix of(Matrix table, int[] rows) {
        int[] sorted = rows.clone();
        Arrays.sort(sorted);
        return table.selectRows(sorted);
    }
}
