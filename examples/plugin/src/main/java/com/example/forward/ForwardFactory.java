package com.example.forward;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;

/** The {@code forward} selector. */
public final class ForwardFactory implements SelectorFactory {
    private static final Option<Double> ENTER = Option.number(
                    "enter", 0, 1000, "The F statistic that lets a feature in.")
            .withDefault(10.0);

    @Override
    public String name() {
        return "forward";
    }

    @Override
    public String description() {
        return "Adds the feature that helps most, while one helps enough. It has no λ.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ENTER);
    }

    @Override
    public Selector create(Options options) {
        return new Forward(options.get(ENTER));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
