package org.gaplasso.imputers.internal.completion;

import java.util.List;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code matrix-completion} imputer. */
public final class MatrixCompletionFactory implements ImputerFactory {
    private static final Option<Integer> RANK = Option.integer(
                    "rank", 1, LowRankFill.MAX_RANK, "The highest rank to allow; shrinkage may lower it.")
            .withDefault(30);
    private static final Option<Double> SHRINKAGE = Option.number(
            "shrinkage",
            1e-6,
            1,
            "The penalty, as a share of the largest singular value. Unset, it is chosen on held-out cells.");
    private static final Option<Integer> MAX_ITERATIONS = Option.integer(
                    "max-iterations",
                    1,
                    Integer.MAX_VALUE,
                    "The most rounds of alternating least squares at one shrinkage.")
            .withDefault(200);

    @Override
    public String name() {
        return "matrix-completion";
    }

    @Override
    public String description() {
        return "Fills from a low-rank approximation of the standardised table (soft-impute).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RANK, SHRINKAGE, MAX_ITERATIONS);
    }

    @Override
    public Imputer create(Options options) {
        return new CompletionImputer(options.get(RANK), options.find(SHRINKAGE), options.get(MAX_ITERATIONS));
    }
}
