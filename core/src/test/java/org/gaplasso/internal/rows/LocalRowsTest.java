package org.gaplasso.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;
import org.junit.jupiter.api.Test;

class LocalRowsTest {
    private record Sevens(AtomicInteger calls) implements FittedImputer {
        @Override
        public Matrix fill(Matrix rows) {
            calls.incrementAndGet();
            return rows.mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? 7 : row[j]));
        }

        @Override
        public ImputerState save() {
            return ImputerState.empty();
        }
    }

    @Test
    void releasedFillsAreMadeAgainOnceAndOnlyIfNeeded() {
        Dataset data = Dataset.of(new double[][] {{1}, {Double.NaN}, {3}}, new double[] {1, 2, 3});
        AtomicInteger calls = new AtomicInteger();
        Rows.Filled filled =
                LocalRows.of(data, Workers.of(1)).fill(new CheckedImputer(new Blame("sevens"), new Sevens(calls)));

        filled.release();

        assertThat(calls).hasValue(1);
        assertThat(filled.inMemory().orElseThrow().column(0)).containsExactly(1, 7, 3);
        assertThat(filled.inMemory().orElseThrow().column(0)).containsExactly(1, 7, 3);
        assertThat(calls).hasValue(2);
    }
}
