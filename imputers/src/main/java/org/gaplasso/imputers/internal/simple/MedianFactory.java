package org.gaplasso.imputers.internal.simple;

import org.gaplasso.imputers.internal.Observed;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;

/** The {@code median} imputer. */
public final class MedianFactory implements ImputerFactory {

    @Override
    public String name() {
        return "median";
    }

    @Override
    public String description() {
        return "Fills with the column's median.";
    }

    @Override
    public Imputer create(Options options) {
        return new SummaryImputer(Observed::median);
    }
}
