package org.gaplasso.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.PairwiseMoments.Neighbor;
import org.junit.jupiter.api.Test;

class PairwiseMomentsTest {
    private static final double GAP = Double.NaN;

    private static List<Integer> columns(List<Neighbor> neighbors) {
        return neighbors.stream().map(Neighbor::column).toList();
    }

    private static Matrix random(int rows, int columns) {
        Random random = new Random(1);
        double[][] cells = new double[columns][rows];
        for (double[] column : cells) {
            Arrays.setAll(column, i -> random.nextDouble() < 0.6 ? GAP : random.nextGaussian());
        }
        return Matrix.wrapColumns(rows, cells);
    }

    @Test
    void averagesOverSharedRowsOnly() {
        Matrix table =
                Matrix.wrapColumns(3, new double[] {1, 7, GAP}, new double[] {GAP, 2, 2}, new double[] {GAP, GAP, 5});
        PairwiseMoments moments = PairwiseMoments.about(table, new double[3]);
        assertThat(moments.spread(0)).isEqualTo(5);
        assertThat(moments.overlap(0, 1)).isEqualTo(1);
        assertThat(moments.correlation(0, 1)).isEqualTo(14.0 / (5 * 2));
        assertThat(moments.correlation(0, 2)).isNaN();
    }

    @Test
    void ranksAsAFullSortDoesAcrossTilesAndThreads() {
        PairwiseMoments moments = PairwiseMoments.of(random(70, 600));
        List<List<Neighbor>> neighbors = moments.neighbors(3, 8, Workers.of(3));
        assertThat(neighbors).isEqualTo(moments.neighbors(3, 8, Workers.of(1)));
        for (int column : new int[] {0, 255, 256, 599}) {
            List<Integer> sorted = IntStream.range(0, 600)
                    .filter(j -> j != column && moments.overlap(column, j) >= 8)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -Math.abs(moments.correlation(column, j))))
                    .toList();
            assertThat(columns(neighbors.get(column)).subList(0, 3)).isEqualTo(sorted.subList(0, 3));
        }
    }

    @Test
    void keepsANeighborFromOutsideTheBlockAndBreaksTiesByOrder() {
        double[] block = {1, 2, 4, 7, GAP, GAP};
        double[] rescaled = Arrays.stream(block).map(value -> value * 0.37).toArray();
        Matrix table = Matrix.wrapColumns(6, block, rescaled, block, new double[] {2, 1, 4, 3, 3, 2});
        assertThat(columns(
                        PairwiseMoments.of(table).neighbors(1, 2, Workers.of(1)).get(0)))
                .containsExactly(1, 3);
    }

    @Test
    void aConstantColumnHasNoSpreadAboutARoundedMean() {
        Matrix table = Matrix.wrapColumns(3, new double[] {14.62, 14.62, 14.62});
        assertThat(PairwiseMoments.about(table, new double[] {14.62 + 1e-12}).spread(0))
                .isZero();
    }

    @Test
    void sumsOfPartsAddUpToTheWhole() {
        Matrix table = random(90, 4);
        double[] centers = {0.1, 0, -0.2, 0.3};
        double[] top = PairwiseMoments.about(
                        table.selectRows(IntStream.range(0, 20).toArray()), centers)
                .sums();
        double[] rest = PairwiseMoments.about(
                        table.selectRows(IntStream.range(20, 90).toArray()), centers)
                .sums();
        Arrays.setAll(top, k -> top[k] + rest[k]);
        PairwiseMoments merged = PairwiseMoments.ofSums(top, centers);
        PairwiseMoments whole = PairwiseMoments.about(table, centers);
        assertThat(merged.rows()).isEqualTo(90);
        assertThat(merged.overlap(1, 3)).isEqualTo(whole.overlap(1, 3));
        assertThat(merged.correlation(1, 3)).isCloseTo(whole.correlation(1, 3), within(1e-12));
    }
}
