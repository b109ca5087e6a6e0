package org.gaplasso.imputers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaplasso.imputers.internal.Fixtures.GAP;
import static org.gaplasso.imputers.internal.Fixtures.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.PluginContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryImputerTest {
    private static final Matrix TABLE = Fixtures.withGaps(Fixtures.equicorrelated(120, 8, 0.7, 1), 0.25);

    static List<String> all() {
        return List.of(
                "mean",
                "median",
                "mode",
                "zero",
                "constant",
                "top-neighbor",
                "k-neighbor-weighted",
                "matrix-completion");
    }

    private static Matrix fill(String name, Matrix table) {
        return Fixtures.fit(name, Map.of(), table).fill(table);
    }

    @ParameterizedTest
    @MethodSource("all")
    void fillsDegenerateTablesAndLeavesObservedCellsAlone(String name) {
        Matrix awkward = TABLE.mapRows(row -> {
            row[0] = GAP;
            row[1] = Double.isNaN(row[1]) ? GAP : 14.62;
            row[2] = row[3];
            if (row[4] > 1) {
                Arrays.fill(row, GAP);
            }
        });
        for (Matrix table : List.of(
                awkward, TABLE.selectColumns(0), TABLE.selectRows(0), TABLE.selectRows(0, 1, 2), TABLE.selectRows())) {
            double[] given = cells(table);
            double[] filled = cells(fill(name, table));
            assertThat(Arrays.stream(filled).allMatch(Double::isFinite)).isTrue();
            assertThat(IntStream.range(0, given.length).filter(k -> !Double.isNaN(given[k]) && given[k] != filled[k]))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "median", "top-neighbor", "k-neighbor-weighted", "matrix-completion"})
    void ignoresUnitsOrderAndUselessColumns(String name) {
        double[] scales = {1, 1e-9, 1e9, -3, 1, 1, 1, 1};
        double[] shifts = {1e9, 0, 0, 5, 0, 0, 0, 0};
        int[] order = {7, 6, 5, 4, 3, 2, 1, 0};
        Matrix changed = TABLE.selectColumns(7, 6, 5, 4, 3, 2, 1, 0, 0, 0).mapRows(row -> {
            Arrays.setAll(row, j -> j < 8 ? row[j] * scales[j] + shifts[j] : GAP);
            row[9] = 14.62;
        });
        Matrix back = fill(name, changed)
                .selectColumns(0, 1, 2, 3, 4, 5, 6, 7)
                .mapRows(row -> Arrays.setAll(row, j -> (row[j] - shifts[j]) / scales[j]))
                .selectColumns(order);
        assertThat(cells(back)).containsExactly(cells(fill(name, TABLE)), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("all")
    void fillsIdenticallyWhenRestoredThreadedOrRowByRow(String name) {
        Imputer imputer = Fixtures.imputer(name, Map.of());
        FittedImputer restored = imputer.restore(
                imputer.fit(TABLE, Fixtures.listening(new ArrayList<>())).save(), TABLE.columns());
        Matrix expected = fill(name, TABLE);
        for (int row = 0; row < TABLE.rows(); row++) {
            assertThat(restored.fill(TABLE.selectRows(row)).row(0)).isEqualTo(expected.row(row));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void refusesADamagedState(String name) {
        Imputer imputer = Fixtures.imputer(name, Map.of());
        ImputerState state = imputer.fit(TABLE, PluginContext.of(1)).save();
        assertThatThrownBy(() -> imputer.restore(state, TABLE.columns() + 1)).isInstanceOf(InputException.class);
        for (String key : state.keys()) {
            double[] damaged = Arrays.copyOf(state.array(key), Math.max(1, state.array(key).length));
            damaged[0] = Double.NaN;
            assertThatThrownBy(() -> imputer.restore(state.with(key, damaged), TABLE.columns()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(key);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "zero", "constant", "top-neighbor", "k-neighbor-weighted"})
    void learnsTheSameFromSumsOfParts(String name) {
        MergeableImputer imputer = (MergeableImputer) Fixtures.imputer(name, Map.of());
        double[] means = Observed.means(TABLE, Workers.of(1));
        double[] total = imputer.sums(TABLE.selectRows(), means);
        for (int start = 0; start < TABLE.rows(); start += 40) {
            double[] part = imputer.sums(
                    TABLE.selectRows(IntStream.range(start, start + 40).toArray()), means);
            Arrays.setAll(total, k -> total[k] + part[k]);
        }
        assertThat(cells(imputer.fitSums(total, means, PluginContext.of(1)).fill(TABLE)))
                .containsExactly(cells(fill(name, TABLE)), within(1e-10));
    }
}
