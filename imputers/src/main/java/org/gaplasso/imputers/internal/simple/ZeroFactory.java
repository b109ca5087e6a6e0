package org.gaplasso.imputers.internal.simple;

import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;

/** The {@code zero} imputer. */
public final class ZeroFactory implements ImputerFactory {

    @Override
    public String name() {
        return "zero";
    }

    @Override
    public String description() {
        return "Fills with zero, in the column's own units.";
    }

    @Override
    public Imputer create(Options options) {
        return MeanBasedImputer.always(0);
    }
}
