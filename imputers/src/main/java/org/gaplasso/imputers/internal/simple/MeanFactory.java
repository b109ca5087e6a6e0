package org.gaplasso.imputers.internal.simple;

import java.util.function.DoubleUnaryOperator;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;

/** The {@code mean} imputer. */
public final class MeanFactory implements ImputerFactory {

    @Override
    public String name() {
        return "mean";
    }

    @Override
    public String description() {
        return "Fills with the column's mean.";
    }

    @Override
    public Imputer create(Options options) {
        return new MeanBasedImputer(DoubleUnaryOperator.identity());
    }
}
