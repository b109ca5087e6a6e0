package org.gaplasso.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaplasso.Plugins;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Options;

/** The families that are benchmarked, under the names that gaplasso and glmnet share. */
enum Response {
    GAUSSIAN(1),
    BINOMIAL(2),
    POISSON(0.7),
    COX(1);

    static final List<Response> BEYOND_GAUSSIAN = List.of(BINOMIAL, POISSON, COX);

    /** The standard deviation of a synthetic linear predictor; a Gaussian one is left as drawn. */
    final double signal;

    Response(double signal) {
        this.signal = signal;
    }

    Family family() {
        FamilyFactory factory = Plugins.onClassPath().all().stream()
                .filter(found -> found instanceof FamilyFactory && found.name().equals(toString()))
                .map(FamilyFactory.class::cast)
                .findFirst()
                .orElseThrow();
        return factory.create(Options.of(factory.options(), Map.of()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
