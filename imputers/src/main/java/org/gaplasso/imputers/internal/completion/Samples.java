package org.gaplasso.imputers.internal.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.RowSample;

/** Bounds the part of a large table from which the factors are learned. */
final class Samples {
    private static final int MAX_ROWS = 4000;
    private static final int MAX_COLUMNS = 2000;

    private Samples() {}

    /** Returns random rows, and beyond those the rows that hold a column of which few cells have been taken. */
    static Matrix rows(Matrix table, Random random) {
        return table.rows() <= MAX_ROWS ? table : RowSample.of(table, RowSample.draw(table, MAX_ROWS, random));
    }

    /**
     * Returns standardised columns in a random order that depends on their cells alone, so that what is drawn for a
     * column later does not change with its position, its sign or its units.
     */
    static double[][] columns(double[][] standardized, Random random) {
        double[] probe = DoubleStream.generate(random::nextGaussian)
                .limit(standardized[0].length)
                .toArray();
        double[] keys = Arrays.stream(standardized)
                .mapToDouble(column -> fingerprint(column, probe))
                .toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> keys[j]))
                .toList());
        Collections.shuffle(order, random);
        return order.stream().limit(MAX_COLUMNS).map(j -> standardized[j]).toArray(double[][]::new);
    }

    private static double fingerprint(double[] column, double[] probe) {
        return Math.abs(IntStream.range(0, column.length)
                .filter(i -> !Double.isNaN(column[i]))
                .mapToDouble(i -> column[i] * probe[i])
                .sum());
    }
}
