package org.gaplasso.spark.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.Response;
import org.junit.jupiter.api.Test;

class LearningSampleTest {
    private static final int ROWS = 100_000;

    @Test
    void aRareColumnKeepsItsRows() {
        List<double[]> sample = draw(2, 4000, (row, column) -> column == 0 || row % 500 == 0);

        assertThat(sample.stream().filter(row -> !Double.isNaN(row[1]))).hasSize(ROWS / 500);
        assertThat(sample).hasSizeBetween(2000, 2400);
    }

    @Test
    void rareColumnsAtMostDoubleTheSample() {
        List<double[]> sample = draw(50, 50_000, (row, column) -> row % 200 == column || column == 0);

        assertThat(sample).hasSizeBetween(1200, 2000);
    }

    private static List<double[]> draw(int width, long cells, BiPredicate<Integer, Integer> observed) {
        double[][] columns = new double[width][ROWS];
        long[] counts = new long[width];
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < ROWS; i++) {
                columns[j][i] = observed.test(i, j) ? i : Double.NaN;
                counts[j] += observed.test(i, j) ? 1 : 0;
            }
        }
        Batch batch = new Batch(
                0, Matrix.wrapColumns(ROWS, columns), Response.of(new double[ROWS]), new double[ROWS], new long[ROWS]);
        return Streams.stream(LearningSample.of(ROWS, counts, cells, 1)
                        .from(batch, IntStream.range(0, ROWS).toArray()))
                .toList();
    }
}
