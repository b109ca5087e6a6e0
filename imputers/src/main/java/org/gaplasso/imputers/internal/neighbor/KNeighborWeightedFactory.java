package org.gaplasso.imputers.internal.neighbor;

import java.util.List;
import java.util.Locale;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code k-neighbor-weighted} imputer. */
public final class KNeighborWeightedFactory implements ImputerFactory {
    private static final Option<Integer> COUNT = Option.integer(
                    "k", 1, NeighborFill.MAX_COUNT, "How many neighboring columns to combine.")
            .withDefault(5);
    private static final Option<String> WEIGHTS = Option.choice(
                    "weights",
                    List.of("regression", "score"),
                    "Regress on the neighbors jointly, or average their separate predictions by neighbor score.")
            .withDefault("regression");

    @Override
    public String name() {
        return "k-neighbor-weighted";
    }

    @Override
    public String description() {
        return "Predicts each gap from the k most closely related columns observed in its row.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COUNT, WEIGHTS, NeighborImputer.CENTER, NeighborImputer.MIN_OVERLAP);
    }

    @Override
    public Imputer create(Options options) {
        Weighting weighting = Weighting.valueOf(options.get(WEIGHTS).toUpperCase(Locale.ROOT));
        return NeighborImputer.of(options, options.get(COUNT), weighting);
    }
}
