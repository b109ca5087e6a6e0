package org.gaplasso.imputers.internal.simple;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.MergeableImputer;
import org.gaplasso.spi.PluginContext;

/** Fills with a function of each column's mean. A cluster supplies the means, so there is nothing else to sum. */
record MeanBasedImputer(DoubleUnaryOperator valueForMean) implements MergeableImputer {
    static MeanBasedImputer always(double value) {
        return new MeanBasedImputer(mean -> value);
    }

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        return fitSums(new double[0], Observed.means(features, context.workers()), context);
    }

    @Override
    public double[] sums(Matrix rows, double[] means) {
        return new double[0];
    }

    @Override
    public FittedImputer fitSums(double[] sums, double[] means, PluginContext context) {
        return new ColumnFill(Arrays.stream(means).map(valueForMean).toArray());
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return ColumnFill.restore(state, columns);
    }
}
