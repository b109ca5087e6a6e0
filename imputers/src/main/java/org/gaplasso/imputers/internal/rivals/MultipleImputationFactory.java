package org.gaplasso.imputers.internal.rivals;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code multiple-imputation} imputer. */
public final class MultipleImputationFactory implements ImputerFactory {
    private static final Option<Integer> COPIES =
            Option.integer("copies", 2, 1000, "Completed copies for a fit.").withDefault(20);
    private static final Option<Integer> STEPS = Option.integer(
                    "steps", 1, 10_000, "Steps of the sampler between copies; five times as many come first.")
            .withDefault(20);

    @Override
    public String name() {
        return "multiple-imputation";
    }

    @Override
    public String description() {
        return "Draws copies under a joint normal model, to be pooled by Rubin's rules. Every family.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COPIES, STEPS);
    }

    @Override
    public Imputer create(Options options) {
        return new MultipleImputation(options.get(COPIES), options.get(STEPS));
    }

    @Override
    public boolean distributable() {
        return false;
    }
}
