package org.gaplasso.internal.families;

import java.util.List;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code huber} family. */
final class HuberFactory implements FamilyFactory {
    private static final Option<Double> THRESHOLD = Option.number(
                    "threshold", 0.5, 10, "Residuals beyond this many noise deviations count as if they were at it.")
            .withDefault(1.345);

    @Override
    public String name() {
        return "huber";
    }

    @Override
    public String description() {
        return "A number with some slips: least squares in which no row can pull far.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(THRESHOLD);
    }

    @Override
    public Family create(Options options) {
        return new Huber(options.get(THRESHOLD));
    }
}
