package org.gaplasso.imputers.internal.neighbor;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code top-neighbor} imputer. */
public final class TopNeighborFactory implements ImputerFactory {

    @Override
    public String name() {
        return "top-neighbor";
    }

    @Override
    public String description() {
        return "Predicts each gap from the most closely related column observed in its row: the paper's method.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(NeighborImputer.CENTER, NeighborImputer.MIN_OVERLAP);
    }

    @Override
    public Imputer create(Options options) {
        return NeighborImputer.of(options, 1, Weighting.REGRESSION);
    }
}
