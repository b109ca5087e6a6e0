package org.gaplasso.diagnostics.internal.theory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code primal-dual-witness} certifier. */
public final class WitnessFactory implements CertifierFactory {
    private static final Option<List<String>> SUPPORT =
            Option.list("support", "Features to test in place of the selected ones.");
    private static final Option<Map<String, Double>> TRUTH = Option.numbersByName(
            "truth",
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            "The true coefficients of synthetic data, in the columns' own units.");

    @Override
    public String name() {
        return "primal-dual-witness";
    }

    @Override
    public String description() {
        return "Checks that the Lasso has one solution, with exactly the selected or named features.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SUPPORT, TRUTH);
    }

    @Override
    public Certifier create(Options options) {
        Optional<List<String>> support = options.find(SUPPORT);
        Optional<Map<String, Double>> truth = options.find(TRUTH);
        if (support.isPresent() && truth.isPresent()) {
            throw new InputException(
                    "The witness was given both a support and a truth, which names a support itself. Keep one.");
        }
        if (truth.isPresent()) {
            return new WitnessCertifier(context -> Claim.ofTruth(context, truth.get()));
        }
        return new WitnessCertifier(
                context -> support.map(names -> Claim.named(context, names)).orElseGet(() -> Claim.fitted(context)));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
