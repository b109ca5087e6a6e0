package org.gaplasso.imputers.internal.rivals;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code pattern-submodels} imputer. */
public final class PatternSubmodelsFactory implements ImputerFactory {
    private static final Option<Integer> MIN_ROWS = Option.integer(
            "min-rows",
            2,
            Integer.MAX_VALUE,
            "The fewest rows for a submodel; by default twice its columns, and at least 50.");

    @Override
    public String name() {
        return "pattern-submodels";
    }

    @Override
    public String description() {
        return "A model for each common pattern of gaps; other rows are filled. Every family but those of a time.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MIN_ROWS);
    }

    @Override
    public Imputer create(Options options) {
        return new PatternSubmodels(options.find(MIN_ROWS));
    }

    @Override
    public boolean distributable() {
        return false;
    }
}
