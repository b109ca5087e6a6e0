package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Imputer;
import org.junit.jupiter.api.DynamicTest;

/** The checks of {@link ImputerContract} for an imputer that leaves rows out, asks for submodels or draws copies. */
record ImputerFitting(Imputer imputer, boolean distributable) {
    private static final int ROWS = 400;
    private static final int COPIES = 100;

    Stream<DynamicTest> checks() {
        Stream.Builder<DynamicTest> checks = Stream.builder();
        Matrix table = table();
        if (imputer.copies() != 0
                || imputer.rowsToFit(table, Synthetic.context(1)).isPresent()
                || !imputer.submodels(table, Synthetic.context(1)).isEmpty()) {
            checks.add(DynamicTest.dynamicTest("a whole fit", this::steersAWholeFit));
        }
        if (imputer.copies() != 0) {
            checks.add(DynamicTest.dynamicTest("proper draws", this::drawsProperly));
        }
        return checks.build();
    }

    /** Returns a table in which three rows in four lack the first column. */
    private static Matrix table() {
        double[][] rows = Synthetic.complete(ROWS, 2, 0).toRows();
        IntStream.range(ROWS / 4, ROWS).forEach(i -> rows[i][0] = Double.NaN);
        return Matrix.ofRows(rows);
    }

    /** The pipeline checks the rows, the sets and the copies, and says what is wrong with them. */
    private void steersAWholeFit() {
        assertFalse(distributable, "Rows are chosen and drawn on one machine. Return false from distributable().");
        Matrix table = table();
        Dataset data = Dataset.of(table.toRows(), Synthetic.complete(ROWS, 1, 1).column(0));
        assertDoesNotThrow(
                () -> Bench.REFERENCE.withImputer(imputer).pipeline().build().fit(data));
    }

    /** Draws under fixed parameters vary a column's mean by gaps × variance / rows². Proper ones do so four times as much here. */
    private void drawsProperly() {
        Matrix table = table();
        List<Matrix> copies = imputer.draw(table, COPIES, Synthetic.context(1));
        assertEquals(COPIES, copies.size(), "draw() must return as many copies as it is asked for.");
        assertEquals(
                Synthetic.numbers(
                        imputer.draw(table, 1, Synthetic.context(1)).get(0).column(0)),
                Synthetic.numbers(
                        imputer.draw(table, 1, Synthetic.context(3)).get(0).column(0)),
                "One seed must give the same draws at any thread count.");
        double ofMeans = variance(copies.stream()
                .mapToDouble(copy -> Arrays.stream(copy.column(0)).sum() / ROWS));
        double ofCells = IntStream.range(ROWS / 4, ROWS)
                .mapToDouble(i -> variance(copies.stream().mapToDouble(copy -> copy.get(i, 0))))
                .sum();
        assertTrue(
                ofMeans > 1.7 * ofCells / ROWS / ROWS,
                "The copies are too alike, so intervals would be too narrow. Draw the imputer's parameters afresh for each.");
    }

    private static double variance(DoubleStream stream) {
        double[] values = stream.toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }
}
