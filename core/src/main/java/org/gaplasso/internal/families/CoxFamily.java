package org.gaplasso.internal.families;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The {@code cox} family: proportional hazards. Given the baseline hazard, a row is a Poisson count of 0 or 1; with the
 * baseline at its best, that is Breslow's partial likelihood.
 */
final class CoxFamily extends LogLinearFamily {
    private static final long serialVersionUID = 1L;

    CoxFamily() {
        super(
                "cox",
                "A time to an event, censored for some rows: proportional hazards, with hazard ratios.",
                Outcome.TIME);
    }

    /** A relative hazard is no observation, and has no noise of its own. */
    @Override
    public double variance(double mean, double dispersion) {
        return 0;
    }

    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        return -Math.log(1 - random.nextDouble()) / mean(predictor);
    }

    @Override
    public Optional<String> ratio() {
        return Optional.of("hazard ratio");
    }
}
