package org.gaplasso.diagnostics.internal.stability;

import java.util.List;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code stability} certifier. */
public final class StabilityFactory implements CertifierFactory {
    private static final Option<Integer> PAIRS = Option.integer(
                    "pairs", 1, 10_000, "Splits of the rows into two halves; each half is one reselection.")
            .withDefault(20);
    private static final Option<Double> THRESHOLD = Option.number(
                    "threshold", 0.5, 1, "The share of half-samples that makes a feature stable in this verdict.")
            .withDefault(0.7);

    @Override
    public String name() {
        return "stability";
    }

    @Override
    public String description() {
        return "Whether the same features are chosen again on random halves of the rows.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PAIRS, THRESHOLD);
    }

    @Override
    public Certifier create(Options options) {
        return new StabilityCertifier(options.get(PAIRS), options.get(THRESHOLD));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
