package org.gaplasso.solvers.internal.selection;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;

/** The {@code ebic} selector. */
public final class EbicFactory implements SelectorFactory {
    private static final Option<Double> GAMMA = Option.number(
                    "gamma", 0, 10, "How much the number of candidates raises the bar; 0 is the plain BIC.")
            .withDefault(1.0);
    private static final Option<Boolean> REFINE = Option.flag(
                    "refine", "Add, drop or swap features while the score improves.")
            .withDefault(true);
    private static final Option<Boolean> SECOND_LOOK = Option.flag(
                    "second-look",
                    "After refining, admit poorly measured features whose effects look like the selected ones.")
            .withDefault(true);

    @Override
    public String name() {
        return "ebic";
    }

    @Override
    public String description() {
        return "The support with the best extended BIC, refitted by least squares. For finding the true features.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GAMMA, REFINE, SECOND_LOOK, Grid.LAMBDAS, Grid.MIN_RATIO);
    }

    @Override
    public Selector create(Options options) {
        return new Ebic(options.get(GAMMA), options.get(REFINE), options.get(SECOND_LOOK), Grid.of(options));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
