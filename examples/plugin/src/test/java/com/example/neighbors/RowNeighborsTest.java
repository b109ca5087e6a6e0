package com.example.neighbors;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.testkit.ImputerContract;
import org.junit.jupiter.api.Test;

class RowNeighborsTest extends ImputerContract {
    @Override
    protected ImputerFactory factory() {
        return new RowNeighborsFactory();
    }

    @Test
    void averagesTheNearestRowsThatHaveTheCell() {
        double[][] table = {{1, 10}, {2, NaN}, {3, 30}, {9, 90}};
        FittedImputer fitted = new RowNeighbors(2).fit(Matrix.ofRows(table), PluginContext.of(1));

        assertEquals(20, fitted.fill(Matrix.ofRows(new double[] {2, NaN})).get(0, 1));
    }
}
