package org.gaplasso.spark;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gaplasso.internal.rows.Partition;

/**
 * A synthetic table whose response y depends on every fifth feature, with noise 0.1 and a fifth of the feature cells
 * removed at random. Each row follows from its position, so any machine can make it.
 */
public record Planted(Design design, int width, long seed) implements Serializable {
    /** How the features are correlated. */
    public enum Design {
        /** Every pair by 0.8. */
        EQUICORRELATED,
        /** By 0.8 to the power of their distance. */
        AR1
    }

    private static final double CORRELATION = 0.8;
    private static final double MISSING = 0.2;
    private static final double NOISE = 0.1;
    private static final int SPACING = 5;

    public List<String> names() {
        return IntStream.rangeClosed(1, width).mapToObj(j -> "x" + j).toList();
    }

    public List<String> support() {
        return IntStream.range(0, width)
                .filter(j -> coefficient(j) != 0)
                .mapToObj(names()::get)
                .toList();
    }

    /** Returns the features, then y. */
    public StructType schema() {
        StructType schema = new StructType();
        for (String name : names()) {
            schema = schema.add(name, DataTypes.DoubleType);
        }
        return schema.add("y", DataTypes.DoubleType);
    }

    /** Returns the cells of one row, with null for a gap. */
    public Object[] cells(long position) {
        SplittableRandom random = new SplittableRandom(Partition.mix(Partition.mix(seed) + position));
        Object[] cells = new Object[width + 1];
        double carried = random.nextGaussian();
        double shared = design == Design.AR1 ? CORRELATION : Math.sqrt(CORRELATION);
        double response = NOISE * random.nextGaussian();
        for (int j = 0; j < width; j++) {
            double value = shared * carried + Math.sqrt(1 - shared * shared) * random.nextGaussian();
            carried = design == Design.AR1 ? value : carried;
            response += coefficient(j) * value;
            cells[j] = random.nextDouble() < MISSING ? null : value;
        }
        cells[width] = response;
        return cells;
    }

    /** Sizes run from 0.25 to 1, with alternating signs. */
    private static double coefficient(int column) {
        int k = column / SPACING;
        return column % SPACING != 0 ? 0 : (k % 2 == 0 ? 1 : -1) * (1 - 0.25 * (k % 4));
    }
}
