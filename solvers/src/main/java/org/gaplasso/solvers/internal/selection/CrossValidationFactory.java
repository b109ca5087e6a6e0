package org.gaplasso.solvers.internal.selection;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;

/** The {@code cv} selector. */
public final class CrossValidationFactory implements SelectorFactory {
    private static final Option<Integer> FOLDS =
            Option.integer("folds", 2, 1000, "Folds to split the rows into.").withDefault(10);
    private static final Option<String> RULE = Option.choice(
                    "rule",
                    List.of("min", "one-se"),
                    "Take the λ of least error, or the largest within one standard error of it.")
            .withDefault("min");

    @Override
    public String name() {
        return "cv";
    }

    @Override
    public String description() {
        return "The Lasso at the λ that predicts held-out rows best. For prediction; it keeps false features.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FOLDS, RULE, Grid.LAMBDAS, Grid.MIN_RATIO);
    }

    @Override
    public Selector create(Options options) {
        return new CrossValidation(options.get(FOLDS), options.get(RULE).equals("one-se"), Grid.of(options));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
