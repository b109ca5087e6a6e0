package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.spi.ImputerState;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian given by its precision matrix K = Σ⁻¹.
 *
 * @param links for each column, where its row of K is not zero; null unless K is mostly zeros
 */
record FullModel(double[] mean, double[][] precision, int @Nullable [][] links) implements Gaussian {
    private static final int SPARSE_ONE_IN = 4;

    static FullModel ofPrecision(double[] mean, double[][] precision) {
        int p = mean.length;
        long entries = 0;
        for (int i = 0; i < p && entries * SPARSE_ONE_IN <= (long) p * p; i++) {
            for (double entry : precision[i]) {
                entries += entry == 0 ? 0 : 1;
            }
        }
        if (entries * SPARSE_ONE_IN > (long) p * p) {
            return new FullModel(mean, precision, null);
        }
        int[][] links = new int[p][];
        Arrays.setAll(
                links,
                i -> IntStream.range(0, p).filter(j -> precision[i][j] != 0).toArray());
        return new FullModel(mean, precision, links);
    }

    static FullModel independent(int width) {
        return ofPrecision(new double[width], FactorModel.independent(width).covariance());
    }

    static FullModel ofCovariance(double[] mean, double[][] covariance) {
        return ofPrecision(mean, Cholesky.of(covariance).inverse());
    }

    @Override
    public ImputerState addTo(ImputerState state) {
        return state.withRows("precision", precision);
    }

    @Override
    public GapBlocks conditional() {
        return new GapBlocks(this);
    }
}
