package org.gaplasso.experiments.internal.scenario;

import java.util.Optional;
import org.apache.commons.math3.random.RandomAdaptor;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Options;

/** Draws the responses of a family, with their exposures and censoring. Thread-safe. */
final class Responses {
    private static final double USUAL_SHARE_OF_EVENTS = 0.3;
    private static final double USUAL_COUNT = 2;

    private final Named<Family> family;
    private final Signal signal;
    private final double baseline;
    private final double noise;
    private final double dispersion;
    private final double exposureSpread;
    private final double censoringRate;

    Responses(Scenario scenario, Signal signal, Pilot pilot) {
        Options settings = scenario.settings();
        this.family = scenario.family();
        this.signal = signal;
        baseline = baseline(scenario);
        noise = settings.find(Keys.R_SQUARED)
                .map(share -> signal.spread(pilot) * Math.sqrt((1 - share) / share))
                .or(() -> settings.find(Keys.NOISE))
                .orElse(1.0);
        dispersion = settings.find(Keys.DISPERSION).orElse(noise * noise);
        exposureSpread = settings.find(Keys.EXPOSURE_SPREAD).orElse(0.0);
        censoringRate = settings.find(Keys.CENSORED)
                .map(share -> censoringRate(pilot.map("times", (cells, random) -> draw(0, cells, random)), share))
                .orElse(0.0);
    }

    /** Returns the linear predictor of an average row. */
    static double baseline(Scenario scenario) {
        Family family = scenario.family().plugin();
        Optional<Double> usual =
                switch (family.outcome()) {
                    case EVENT -> Optional.of(USUAL_SHARE_OF_EVENTS);
                    case COUNT -> Optional.of(USUAL_COUNT);
                    case NUMBER, TIME -> Optional.empty();
                };
        return scenario.settings()
                .find(Keys.BASELINE)
                .or(() -> usual)
                .map(family::link)
                .orElse(0.0);
    }

    double intercept() {
        return baseline - signal.mean();
    }

    /** Gives a row its response, with {@code shift} added to its predictor. */
    void respond(SimulatedRow row, double shift, RandomGenerator random) {
        double logExposure = exposureSpread > 0 ? exposureSpread * random.nextGaussian() : 0;
        row.exposure = StrictMath.exp(logExposure);
        row.response = draw(shift + logExposure, row.complete, random);
        if (censoringRate > 0) {
            double lastSeen = -StrictMath.log(1 - random.nextDouble()) / censoringRate;
            row.event = row.response <= lastSeen ? 1 : 0;
            row.response = Math.min(row.response, lastSeen);
        }
    }

    private double draw(double shift, double[] cells, RandomGenerator random) {
        if (family.plugin().isNormal()) {
            return signal.addTo(baseline + shift + noise * random.nextGaussian(), cells);
        }
        double predictor = signal.addTo(baseline + shift, cells);
        double response =
                family.blame().call(() -> family.plugin().draw(predictor, dispersion, new RandomAdaptor(random)));
        if (!Double.isFinite(response)) {
            throw new InputException("The " + family.kind().label(family.name()) + " drew the response " + response
                    + " at the linear predictor " + predictor + ". Set a lower signal, or another baseline.");
        }
        return response;
    }

    /** An exponential censoring time of rate r comes before the time t with probability 1 − e^(−rt). */
    private static double censoringRate(double[] times, double share) {
        return StrictMath.exp(
                Pilot.solve(times, (logRate, time) -> -StrictMath.expm1(-StrictMath.exp(logRate) * time), share));
    }
}
