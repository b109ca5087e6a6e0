package org.gaplasso.imputers.internal.neighbor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gaplasso.imputers.internal.Fixtures.GAP;
import static org.gaplasso.imputers.internal.Fixtures.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.Fixtures;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborImputerTest {
    private static final String TOP = "top-neighbor";
    private static final String WEIGHTED = "k-neighbor-weighted";

    private static double moment(Matrix table, int first, int second) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> table.get(row, first) * table.get(row, second))
                .filter(product -> !Double.isNaN(product))
                .average()
                .orElseThrow();
    }

    /** Algorithm 1 as the paper writes it, among the other columns that the row holds. */
    private static double byThePaper(Matrix table, int row, int column) {
        int top = IntStream.range(0, table.columns())
                .filter(j -> !Double.isNaN(table.get(row, j)))
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.pow(moment(table, column, j), 2) / moment(table, j, j)))
                .orElseThrow();
        return table.get(row, top) * moment(table, column, top) / moment(table, top, top);
    }

    @Test
    void withoutCentringItIsThePapersAlgorithm() {
        Matrix table = Fixtures.withGaps(Fixtures.equicorrelated(60, 9, 0.6, 1), 0.2)
                .mapRows(row -> Arrays.setAll(row, j -> (j + 1) * row[j] + 0.5));
        Matrix filled = Fixtures.fit(TOP, Map.of("center", false), table).fill(table);
        for (int row = 0; row < table.rows(); row++) {
            for (int j = 0; j < table.columns(); j++) {
                double expected = Double.isNaN(table.get(row, j)) ? byThePaper(table, row, j) : table.get(row, j);
                assertThat(filled.get(row, j)).isCloseTo(expected, within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"regression", "score"})
    void oneNeighborIsTheTopNeighbor(String weights) {
        Matrix table = Fixtures.withGaps(Fixtures.equicorrelated(80, 7, 0.6, 2), 0.4);
        assertThat(cells(Fixtures.fit(WEIGHTED, Map.of("k", 1, "weights", weights), table)
                        .fill(table)))
                .isEqualTo(cells(Fixtures.fit(TOP, Map.of(), table).fill(table)));
    }

    @Test
    void countsBothFallbacksAndHonoursMinOverlap() {
        Matrix table = Matrix.ofRows(new double[][] {{1, 1, 2}, {2, 2, 1}, {6, 6, 3}, {GAP, GAP, 2}, {GAP, GAP, GAP}});
        List<Notice> heard = new ArrayList<>();
        Fixtures.imputer(TOP, Map.of("min-overlap", 4)).fit(table, Fixtures.listening(heard));
        FittedImputer fitted = Fixtures.imputer(TOP, Map.of()).fit(table, Fixtures.listening(heard));
        assertThat(heard)
                .extracting(Notice::message)
                .containsExactly(
                        "Of 5 missing cells, 0 fell back on a lower-ranked neighbor and 5 on the column's mean.",
                        "Of 5 missing cells, 2 fell back on a lower-ranked neighbor and 3 on the column's mean.");
        assertThat(fitted.fill(table).row(4)).containsExactly(3, 3, 2);
    }

    @Test
    void regressionRecoversAnExactRelationAndScoresAverage() {
        Matrix table = Matrix.ofRows(new double[][] {{1, 1, 7}, {1, -1, -1}, {-1, 1, 1}, {-1, -1, -7}});
        Matrix row = Matrix.ofRows(new double[] {2, 1, GAP});
        assertThat(Fixtures.fit(WEIGHTED, Map.of(), table).fill(row).get(0, 2)).isCloseTo(3 * 2 + 4 * 1, within(1e-8));
        assertThat(Fixtures.fit(WEIGHTED, Map.of("weights", "score"), table)
                        .fill(row)
                        .get(0, 2))
                .isCloseTo((9 * 6 + 16 * 4) / 25.0, within(1e-12));
    }

    @Test
    void neighborsThatNeverMetAreNotCombined() {
        Matrix truth = Fixtures.equicorrelated(400, 3, 0.8, 3);
        Random random = new Random(1);
        Matrix table = truth.mapRows(row -> row[1 + random.nextInt(2)] = GAP);
        Matrix rows = truth.mapRows(row -> row[0] = GAP);
        assertThat(cells(Fixtures.fit(WEIGHTED, Map.of(), table).fill(rows)))
                .containsExactly(cells(Fixtures.fit(TOP, Map.of(), table).fill(rows)), within(1e-12));
    }

    @Test
    void regressionStaysSaneWhenMomentsDoNotFitTogether() {
        Matrix truth = Fixtures.equicorrelated(150, 30, 0.95, 4);
        Matrix table = Fixtures.withGaps(truth, 0.55);
        double single = Fixtures.error(Fixtures.fit(TOP, Map.of(), table), table, truth);
        assertThat(Fixtures.error(Fixtures.fit(WEIGHTED, Map.of("k", 20), table), table, truth))
                .isLessThan(0.9 * single);
    }

    @ParameterizedTest
    @CsvSource({"1, regression", "4, regression", "4, score"})
    void varianceMatchesTheErrorsOfPredictions(int count, String weights) {
        Matrix truth = Fixtures.equicorrelated(6000, 8, 0.7, 5);
        Matrix table = Fixtures.withGaps(truth, 0.3);
        double[] coefficients = {1, 2, 1, 0, 0, 0, 0, 0};
        FittedImputer fitted = Fixtures.fit(WEIGHTED, Map.of("k", count, "weights", weights), table);
        Matrix filled = fitted.fill(table);
        double actual = IntStream.range(0, table.rows())
                .mapToDouble(row -> Math.pow(
                        Kernels.dot(filled.row(row), coefficients, 8) - Kernels.dot(truth.row(row), coefficients, 8),
                        2))
                .sum();
        assertThat(Arrays.stream(fitted.variance(table, coefficients).orElseThrow())
                        .sum())
                .isCloseTo(actual, withinPercentage(15));
        assertThat(fitted.variance(truth.selectRows(0), coefficients).orElseThrow())
                .containsExactly(0);
    }

    @Test
    void aWideTableKeepsShortListsThatReachBeyondABlock() {
        int columns = 2000;
        Random random = new Random(6);
        Matrix truth = Fixtures.equicorrelated(100, columns, 0.8, 6).mapRows(row -> {
            double ofBlock = random.nextGaussian() / 2;
            Arrays.setAll(row, j -> j < 1000 ? row[j] + ofBlock : row[j]);
        });
        Matrix table = truth.mapRows(row -> Arrays.fill(row, 0, random.nextDouble() < 0.2 ? 1000 : 0, GAP));
        Imputer imputer = Fixtures.imputer(WEIGHTED, Map.of());
        FittedImputer fitted = imputer.fit(table, PluginContext.of(1));
        ImputerState state = fitted.save();
        assertThat(state.keys().stream()
                        .mapToInt(key -> state.array(key).length)
                        .sum())
                .isLessThan(columns * columns / 3);
        assertThat(Fixtures.error(fitted, table, truth))
                .isLessThan(0.7 * Fixtures.error(Fixtures.fit("mean", Map.of(), table), table, truth));
        assertThat(cells(imputer.restore(state, columns).fill(table))).isEqualTo(cells(fitted.fill(table)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1.5, 3})
    void refusesASavedNeighborThatIsNoOtherColumn(double index) {
        ImputerState state = Fixtures.fit(TOP, Map.of(), Fixtures.equicorrelated(20, 3, 0.5, 1))
                .save();
        double[] neighbors = state.array("neighbors");
        neighbors[0] = index;
        assertThatThrownBy(() -> Fixtures.imputer(TOP, Map.of()).restore(state.with("neighbors", neighbors), 3))
                .isInstanceOf(InputException.class);
    }
}
