package org.gaplasso.imputers.internal.simple;

import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;

/** The {@code mode} imputer. */
public final class ModeFactory implements ImputerFactory {

    @Override
    public String name() {
        return "mode";
    }

    @Override
    public String description() {
        return "Fills with the column's commonest value.";
    }

    @Override
    public Imputer create(Options options) {
        return new SummaryImputer(Observed::mode);
    }
}
