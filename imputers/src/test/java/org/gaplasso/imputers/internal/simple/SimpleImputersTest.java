package org.gaplasso.imputers.internal.simple;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;
import org.junit.jupiter.api.Test;

class SimpleImputersTest {
    private static final double GAP = Double.NaN;

    private static double fillOf(ImputerFactory factory, Map<String, ?> options, double... column) {
        return factory.create(Options.of(factory.options(), options))
                .fit(Matrix.wrapColumns(column.length, column), PluginContext.of(1))
                .fill(Matrix.ofRows(new double[] {GAP}))
                .get(0, 0);
    }

    @Test
    void eachFillsWithItsSummary() {
        double[] column = {1, GAP, 1, 2, 4, 5, 11};
        assertThat(fillOf(new MeanFactory(), Map.of(), column)).isEqualTo(4);
        assertThat(fillOf(new MedianFactory(), Map.of(), column)).isEqualTo(3);
        assertThat(fillOf(new ModeFactory(), Map.of(), column)).isEqualTo(1);
        assertThat(fillOf(new ZeroFactory(), Map.of(), column)).isZero();
        assertThat(fillOf(new ConstantFactory(), Map.of("value", -7), column)).isEqualTo(-7);
    }

    @Test
    void meanOfAConstantColumnIsExact() {
        double[] column = new double[1001];
        Arrays.fill(column, 14.62);
        assertThat(fillOf(new MeanFactory(), Map.of(), column)).isEqualTo(14.62);
    }

    @Test
    void modeTakesTheMiddleOfTiedValues() {
        assertThat(fillOf(new ModeFactory(), Map.of(), 9, 1, 5)).isEqualTo(5);
        assertThat(fillOf(new ModeFactory(), Map.of(), 9, 9, 1, 5)).isEqualTo(9);
    }
}
