package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;

/** Many responses that a family drew at one predictor. */
record Draws(double predictor, double dispersion, double[] responses) {
    private static final int COUNT = 20_000;

    /** So many standard errors that no seed fails a sound family, even with skewed draws. */
    private static final double ALLOWED_ERRORS = 7;

    private static final double ROUNDING = 1e-9;

    /** Draws at a low predictor with dispersion 1, and at a high one with another. */
    static List<Draws> some(Family family) {
        Random random = Seed.random(0);
        return List.of(
                of(family, random.nextDouble(-1, -0.3), 1, random),
                of(family, random.nextDouble(0.3, 1), Observation.dispersion(family, random), random));
    }

    private static Draws of(Family family, double predictor, double dispersion, Random random) {
        DoubleStream responses = DoubleStream.generate(() -> family.draw(predictor, dispersion, random));
        return new Draws(predictor, dispersion, responses.limit(COUNT).toArray());
    }

    /** Returns the density of a draw. A time is an event, and under a baseline hazard of 1 its own cumulative hazard. */
    LogDensity density(Family family, double drawn) {
        return family.outcome() == Family.Outcome.TIME
                ? family.logDensity(1, predictor + Math.log(drawn), dispersion)
                : family.logDensity(drawn, predictor, dispersion);
    }

    void assertAllFit(Family.Outcome outcome) {
        for (double response : responses) {
            boolean fits =
                    switch (outcome) {
                        case NUMBER -> true;
                        case EVENT -> response == 0 || response == 1;
                        case COUNT, TIME -> response >= 0;
                    };
            assertTrue(
                    fits && Double.isFinite(response),
                    () -> "draw() gave " + response + ", which does not fit the outcome " + outcome + ".");
        }
    }

    void assertMean(double expected, DoubleUnaryOperator statistic, String lesson) {
        double[] values = Arrays.stream(responses).map(statistic).toArray();
        double mean = Arrays.stream(values).sum() / COUNT;
        double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
        assertEquals(
                expected,
                mean,
                ROUNDING + (Double.isFinite(squares) ? ALLOWED_ERRORS * Math.sqrt(squares) / COUNT : 0),
                lesson + " Over " + COUNT + " draws at predictor " + predictor + " and dispersion " + dispersion);
    }
}
