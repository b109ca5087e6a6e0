package org.gaplasso.imputers.internal.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.Fixtures;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.junit.jupiter.api.Test;

class CompletionImputerTest {
    private static final String NAME = "matrix-completion";

    private static Matrix rankTwo(int rows, long seed) {
        Random random = new Random(seed);
        return Matrix.ofRows(new double[rows][20]).mapRows(row -> {
            double first = random.nextGaussian();
            double second = random.nextGaussian();
            Arrays.setAll(row, j -> first * Math.sin(j) + second * Math.cos(j));
        });
    }

    @Test
    void reachesTheFixedPointOfSoftImpute() {
        double penalty = 4;
        double[][] columns =
                Fixtures.withGaps(Fixtures.equicorrelated(8, 30, 0.6, 1), 0.3).toRows();
        SoftImpute solver = new SoftImpute(columns, Workers.of(1));
        double[][] scores = solver.solve(solver.widen(new double[0][], 8, penalty, new Random(1)), penalty, 1e-14, 5000)
                .factors();
        double[][] loadings =
                SoftImpute.regress(columns, scores, penalty, Workers.of(1)).factors();
        RealMatrix fitted =
                MatrixUtils.createRealMatrix(loadings).transpose().multiply(MatrixUtils.createRealMatrix(scores));
        double[][] completed = fitted.getData();
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < columns[j].length; i++) {
                completed[j][i] = Double.isNaN(columns[j][i]) ? completed[j][i] : columns[j][i];
            }
        }

        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(completed));
        RealMatrix shrunk = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(svd.getSingularValues())
                .map(value -> Math.max(0, value - penalty))
                .toArray());
        assertThat(svd.getU()
                        .multiply(shrunk)
                        .multiply(svd.getVT())
                        .subtract(fitted)
                        .getFrobeniusNorm())
                .isLessThan(1e-4);
    }

    @Test
    void fillsNewRowsOfALowRankTable() {
        FittedImputer fitted = Fixtures.fit(NAME, Map.of(), Fixtures.withGaps(rankTwo(200, 1), 0.3));
        Matrix fresh = rankTwo(100, 2);
        assertThat(Fixtures.error(fitted, Fixtures.withGaps(fresh, 0.3), fresh)).isLessThan(1e-3);
    }

    @Test
    void heldOutCellsKeepItFromFittingNoise() {
        Matrix noise = Fixtures.equicorrelated(200, 20, 0, 3);
        Matrix table = Fixtures.withGaps(noise, 0.3);
        assertThat(Fixtures.error(Fixtures.fit(NAME, Map.of(), table), table, noise))
                .isLessThan(1.05 * Fixtures.error(Fixtures.fit("mean", Map.of(), table), table, noise));
    }

    @Test
    void aRareColumnSurvivesTheSampling() {
        Matrix table =
                Fixtures.equicorrelated(50_000, 2, 0.5, 4).mapRows(row -> row[1] = row[0] > 3 ? row[1] : Fixtures.GAP);
        Matrix sample = Samples.rows(table, new Random(1));
        assertThat(sample.rows()).isLessThan(5000);
        assertThat(Arrays.stream(sample.column(1)).filter(Double::isFinite).toArray())
                .isNotEmpty()
                .isEqualTo(
                        Arrays.stream(table.column(1)).filter(Double::isFinite).toArray());
    }

    @Test
    void saysWhenItStopsEarly() {
        List<Notice> heard = new ArrayList<>();
        Fixtures.imputer(NAME, Map.of("shrinkage", 0.01, "max-iterations", 1))
                .fit(Fixtures.withGaps(rankTwo(50, 1), 0.3), Fixtures.listening(heard));
        assertThat(heard).extracting(Notice::code).containsExactly("imputer-not-converged");
    }
}
