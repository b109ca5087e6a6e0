package org.gaplasso.solvers.internal.corrected;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;

/** The {@code corrected-covariance} selector. */
public final class CorrectedCovarianceFactory implements SelectorFactory {
    private static final Option<Double> POWER = Option.number(
                    "power",
                    0,
                    4,
                    "In the projection a pair weighs its share of the rows to this power; 0 treats all alike.")
            .withDefault(1.0);

    @Override
    public String name() {
        return "corrected-covariance";
    }

    @Override
    public String description() {
        return "The Lasso on pairwise moments, made positive semi-definite (HMLasso). Least squares only.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(POWER);
    }

    @Override
    public Selector create(Options options) {
        return new CorrectedCovariance(options.get(POWER));
    }

    @Override
    public boolean distributable() {
        return false;
    }
}
