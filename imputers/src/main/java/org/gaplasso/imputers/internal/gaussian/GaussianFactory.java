package org.gaplasso.imputers.internal.gaussian;

import java.util.List;
import java.util.Locale;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code gaussian} imputer. */
public final class GaussianFactory implements ImputerFactory {
    private static final Option<String> COVARIANCE = Option.choice(
                    "covariance",
                    List.of("auto", "full", "factor"),
                    "A shrunk full covariance, low rank plus diagonal, or whichever fills held-out cells better.")
            .withDefault("auto");
    private static final Option<Integer> RANK = Option.integer(
            "rank",
            0,
            FittedGaussian.MOST_FACTORS,
            "Factors in the factor model; by default chosen on held-out cells.");
    private static final Option<Integer> MAX_ITERATIONS = Option.integer(
                    "max-iterations", 1, Integer.MAX_VALUE, "EM steps allowed for one model.")
            .withDefault(500);

    private static final Option<String> MARGINS = Option.choice(
            "margins",
            List.of("normal", "copula"),
            "Treat every column as normal, or fit each its own skew, bounds and levels; by default chosen by the columns.");

    @Override
    public String name() {
        return "gaussian";
    }

    @Override
    public String description() {
        return "The expected value given the rest of the row, under a Gaussian model fitted by EM.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COVARIANCE, RANK, MAX_ITERATIONS, MARGINS);
    }

    @Override
    public Imputer create(Options options) {
        return new GaussianImputer(
                GaussianImputer.Covariance.valueOf(options.get(COVARIANCE).toUpperCase(Locale.ROOT)),
                options.find(RANK),
                options.get(MAX_ITERATIONS),
                MarginChoice.Kind.valueOf(options.find(MARGINS).orElse("auto").toUpperCase(Locale.ROOT)));
    }
}
