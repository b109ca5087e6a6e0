package org.gaplasso.diagnostics.internal.theory;

import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Options;

/** The {@code assumptions} certifier. */
public final class AssumptionsFactory implements CertifierFactory {

    @Override
    public String name() {
        return "assumptions";
    }

    @Override
    public String description() {
        return "Estimates how far the paper's assumptions and theorems cover this fit.";
    }

    @Override
    public Certifier create(Options options) {
        return new AssumptionsCertifier();
    }
}
