package org.gaplasso.imputers.internal.rivals;

import java.util.Map;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.gaussian.GaussianFactory;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;

/** An imputer that fits in a way of its own, and fills the rows to predict as {@code gaussian} does. */
abstract class FillingNewRows implements Imputer {
    private final Imputer gaussian;

    FillingNewRows() {
        ImputerFactory factory = new GaussianFactory();
        gaussian = factory.create(Options.of(factory.options(), Map.of()));
    }

    @Override
    public final FittedImputer fit(Matrix features, PluginContext context) {
        return gaussian.fit(features, context);
    }

    @Override
    public final FittedImputer restore(ImputerState state, int columns) {
        return gaussian.restore(state, columns);
    }

    @Override
    public final boolean usesLimits() {
        return gaussian.usesLimits();
    }
}
