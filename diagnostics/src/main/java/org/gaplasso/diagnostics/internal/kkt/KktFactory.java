package org.gaplasso.diagnostics.internal.kkt;

import java.util.List;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code kkt} certifier. */
public final class KktFactory implements CertifierFactory {
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", 0, 1, "The largest violation to accept, as a correlation with the response.")
            .withDefault(1e-6);

    @Override
    public String name() {
        return "kkt";
    }

    @Override
    public String description() {
        return "Checks the Lasso's optimality conditions, which shows that the solver finished.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TOLERANCE);
    }

    @Override
    public Certifier create(Options options) {
        return new KktCertifier(options.get(TOLERANCE));
    }

    @Override
    public boolean distributable() {
        return true;
    }
}
