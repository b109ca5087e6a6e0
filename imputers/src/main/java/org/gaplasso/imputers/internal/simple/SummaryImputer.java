package org.gaplasso.imputers.internal.simple;

import java.util.function.ToDoubleFunction;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;

/** Fills with a summary of each column that needs all of its cells at once. */
record SummaryImputer(ToDoubleFunction<double[]> summary) implements Imputer {
    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        return new ColumnFill(Observed.summarize(features, summary, context.workers()));
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return ColumnFill.restore(state, columns);
    }
}
