package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.List;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The {@code rehearsal} certifier. */
public final class RehearsalFactory implements CertifierFactory {
    private static final Option<Integer> TRIALS = Option.integer(
                    "trials", 1, 10_000, "Synthetic tables for each scenario; each costs a whole fit.")
            .withDefault(20);
    private static final Option<Integer> COLUMNS = Option.integer(
                    "columns",
                    0,
                    Integer.MAX_VALUE,
                    "How many of the columns with the costliest gaps to try fully measured.")
            .withDefault(3);

    @Override
    public String name() {
        return "rehearsal";
    }

    @Override
    public String description() {
        return "Plants the fitted model in synthetic tables with the same gaps, and counts how often it is recovered.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TRIALS, COLUMNS);
    }

    @Override
    public Certifier create(Options options) {
        return new RehearsalCertifier(options.get(TRIALS), options.get(COLUMNS));
    }
}
