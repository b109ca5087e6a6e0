package org.gaplasso.imputers.internal.simple;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code constant} imputer. */
public final class ConstantFactory implements ImputerFactory {
    private static final Option<Double> VALUE = Option.number(
                    "value", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "The number to put in every gap.")
            .withDefault(0.0);

    @Override
    public String name() {
        return "constant";
    }

    @Override
    public String description() {
        return "Fills with one given number, in the column's own units.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VALUE);
    }

    @Override
    public Imputer create(Options options) {
        return MeanBasedImputer.always(options.get(VALUE));
    }
}
