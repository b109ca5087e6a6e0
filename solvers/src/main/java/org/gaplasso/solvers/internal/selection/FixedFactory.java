package org.gaplasso.solvers.internal.selection;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;

/** The {@code fixed} selector. */
public final class FixedFactory implements SelectorFactory {
    private static final Option<Double> LAMBDA = Option.number(
                    "lambda", 0, Double.POSITIVE_INFINITY, "The penalty, on the scale of glmnet and scikit-learn.")
            .required();

    @Override
    public String name() {
        return "fixed";
    }

    @Override
    public String description() {
        return "The plain Lasso at a given λ.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAMBDA);
    }

    @Override
    public Selector create(Options options) {
        double lambda = options.get(LAMBDA);
        return context -> Selection.of(context.solve(context.problem(), lambda));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
