package org.gaplasso.acceptance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;

/** A seeded table with a planted signal in its first columns, which a test may then spoil. */
record Synthetic(double[][] x, double[] y, Random random) {
    static final List<String> FIRST_THREE = List.of("x1", "x2", "x3");

    /** Features of correlation 0.5, with y = x1 − 0.8·x2 + 0.6·x3 + noise. */
    static Synthetic of(int rows, int columns, double noise, long seed) {
        return planted(rows, columns, 0.5, new double[] {1, -0.8, 0.6}, noise, seed);
    }

    static Synthetic planted(int rows, int columns, double correlation, double[] effects, double noise, long seed) {
        Random random = new Random(seed);
        double[][] x = new double[rows][columns];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            double shared = Math.sqrt(correlation) * random.nextGaussian();
            for (int j = 0; j < columns; j++) {
                x[i][j] = shared + Math.sqrt(1 - correlation) * random.nextGaussian();
                y[i] += j < effects.length ? effects[j] * x[i][j] : 0;
            }
            y[i] += noise * random.nextGaussian();
        }
        return new Synthetic(x, y, random);
    }

    static List<String> codes(Result result) {
        return result.notices().stream().map(Notice::code).toList();
    }

    Synthetic missing(double share) {
        for (double[] row : x) {
            Arrays.setAll(row, j -> random.nextDouble() < share ? Double.NaN : row[j]);
        }
        return this;
    }

    Synthetic set(int column, IntToDoubleFunction valueOfRow) {
        IntStream.range(0, x.length).forEach(i -> x[i][column] = valueOfRow.applyAsDouble(i));
        return this;
    }

    Synthetic change(int column, DoubleUnaryOperator change) {
        return set(column, i -> change.applyAsDouble(x[i][column]));
    }

    Dataset data() {
        return Dataset.of(x, y);
    }
}
