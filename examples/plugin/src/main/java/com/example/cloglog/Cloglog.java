package com.example.cloglog;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;

/** Whether any event came in a period, if events come at the rate e<sup>η</sup>: P(y = 1) = 1 − exp(−e<sup>η</sup>). */
record Cloglog() implements Family {
    /** Beyond this predictor, an event is certain or impossible to within rounding. */
    private static final double LIMIT = 200;

    @Override
    public Outcome outcome() {
        return Outcome.EVENT;
    }

    @Override
    public LogDensity logDensity(double response, double predictor, double dispersion) {
        double rate = rate(predictor);
        if (response == 0) {
            return new LogDensity(-rate, -rate, -rate);
        }
        double slope = rate / Math.expm1(rate);
        return new LogDensity(Math.log(mean(predictor)), slope, Math.min(0, slope * (1 - slope - rate)));
    }

    @Override
    public double mean(double predictor) {
        return -Math.expm1(-rate(predictor));
    }

    @Override
    public double link(double mean) {
        return Math.log(-Math.log1p(-mean));
    }

    @Override
    public double variance(double mean, double dispersion) {
        return mean * (1 - mean);
    }

    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        return random.nextDouble() < mean(predictor) ? 1 : 0;
    }

    @Override
    public Optional<String> ratio() {
        return Optional.of("hazard ratio");
    }

    private static double rate(double predictor) {
        return Math.exp(Math.max(-LIMIT, Math.min(LIMIT, predictor)));
    }
}
