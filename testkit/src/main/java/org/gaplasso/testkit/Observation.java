package org.gaplasso.testkit;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.LogDensity;

/** The arguments of {@link Family#logDensity}. */
record Observation(double response, double predictor, double dispersion) {
    private static final int COUNT = 100;

    /** Returns ordinary arguments. Each response comes from another predictor than its own, so some fit badly. */
    static List<Observation> some(Family family, int stream) {
        Random random = Seed.random(stream);
        return Stream.generate(() -> {
                    double dispersion = dispersion(family, random);
                    double response =
                            switch (family.outcome()) {
                                case EVENT, TIME -> random.nextInt(2);
                                case NUMBER, COUNT -> family.draw(random.nextDouble(-3, 3), dispersion, random);
                            };
                    return new Observation(response, random.nextDouble(-2.5, 2.5), dispersion);
                })
                .limit(COUNT)
                .toList();
    }

    /** Returns a dispersion that the pipeline might choose, and that is not near 1 unless it must be. */
    static double dispersion(Family family, Random random) {
        return switch (family.outcome()) {
            case NUMBER -> random.nextBoolean() ? random.nextDouble(0.25, 0.5) : random.nextDouble(2, 4);
            case COUNT -> random.nextDouble(1.5, 2.5);
            case EVENT, TIME -> 1;
        };
    }

    Observation at(double other) {
        return new Observation(response, other, dispersion);
    }

    LogDensity density(Family family, double shift) {
        return family.logDensity(response, predictor + shift, dispersion);
    }

    @Override
    public String toString() {
        return "response " + response + ", predictor " + predictor + " and dispersion " + dispersion;
    }
}
