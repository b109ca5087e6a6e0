package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.rows.Source;
import org.gaplasso.io.internal.table.TableLoader;
import org.gaplasso.numeric.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of several blocks, which two threads read in relay. */
class LongTableTest {
    private static final int ROWS = 90_000;

    private static Table read(String text, int threads) {
        return TableLoader.load(
                () -> Source.of(new ByteArrayInputStream(text.getBytes(UTF_8)), Plugins.onClassPath()),
                "t.csv",
                Configuration.empty(),
                Workers.of(threads),
                true);
    }

    /** Cells grow and shrink, so that a row's buffers are both outgrown and used again. */
    private static double dose(int row) {
        int zeros = row / 20_000;
        return row % 7 == 0 ? Double.NaN : row % 1000 * Math.pow(10, zeros) + 0.5;
    }

    private static String row(int row) {
        return (Double.isNaN(dose(row)) ? "" : dose(row)) + "," + (row % 3 == 0 ? "yes" : "no") + "," + row / 4.0;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyRowArrivesOnceAndInOrder(int threads) {
        Dataset data = read(Samples.lines("dose,smoker,y", ROWS, LongTableTest::row), threads)
                .withTarget("y");

        assertThat(data.values().column(0))
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToDouble(LongTableTest::dose)
                        .toArray());
        assertThat(data.values().column(1))
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToDouble(row -> row % 3 == 0 ? 1 : 0)
                        .toArray());
        assertThat(data.response())
                .isEqualTo(
                        IntStream.range(0, ROWS).mapToDouble(row -> row / 4.0).toArray());
        assertThat(data.lines().orElseThrow())
                .isEqualTo(IntStream.range(2, ROWS + 2).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFaultInALaterBlockNamesItsLine(int threads) {
        String tooLong = Samples.lines("dose,smoker,y", ROWS, row -> row(row) + (row == 70_000 ? ",1" : ""));
        String stray = Samples.lines("dose,smoker,y", ROWS, row -> row == 70_000 ? "12 mg,no,1" : row(row));

        assertThatThrownBy(() -> read(tooLong, threads))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 70002: the row has 4 fields");
        assertThatThrownBy(() -> read(stray, threads))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 70002, column \"dose\"");
    }
}
