package org.gaplasso.imputers.internal.rivals;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code complete-cases} imputer. */
public final class CompleteCasesFactory implements ImputerFactory {
    private static final Option<Integer> MIN_ROWS = Option.integer(
                    "min-rows", 2, Integer.MAX_VALUE, "The fewest complete rows to fit.")
            .withDefault(20);

    @Override
    public String name() {
        return "complete-cases";
    }

    @Override
    public String description() {
        return "Fits only the rows without a gap, and fills rows to predict. Every family.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MIN_ROWS);
    }

    @Override
    public Imputer create(Options options) {
        return new CompleteCases(options.get(MIN_ROWS));
    }

    @Override
    public boolean distributable() {
        return false;
    }
}
