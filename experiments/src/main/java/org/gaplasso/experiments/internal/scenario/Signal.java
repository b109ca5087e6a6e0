package org.gaplasso.experiments.internal.scenario;

import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.spi.Options;

/**
 * The planted linear predictor, Xw less its mean.
 *
 * @param support the true features
 * @param coefficients w, with an entry for every column
 * @param mean the mean of Xw
 */
record Signal(int[] support, double[] coefficients, double mean) {
    private static final double SMALLEST_EFFECT = 0.25;

    static Signal plant(Options settings, Population population, Pilot pilot, Seeds seeds) {
        int[] candidates = population.candidates();
        int[] support = IntStream.of(seeds.shuffled(candidates.length, "support"))
                .limit(settings.get(Keys.SUPPORT))
                .map(position -> candidates[position])
                .toArray();
        double[] coefficients = new double[population.features().size()];
        RandomGenerator random = seeds.stream("coefficients");
        double smallest = settings.find(Keys.SMALLEST_EFFECT).orElse(SMALLEST_EFFECT);
        double mean = 0;
        for (int j : support) {
            double effect = (random.nextBoolean() ? 1 : -1) * (smallest + (1 - smallest) * random.nextDouble());
            coefficients[j] = effect / population.spread(j);
            mean += coefficients[j] * population.mean(j);
        }
        Signal drawn = new Signal(support, coefficients, mean);
        return settings.find(Keys.SIGNAL)
                .filter(wanted -> support.length > 0)
                .map(wanted -> drawn.times(wanted / drawn.spread(pilot)))
                .orElse(drawn);
    }

    /** Returns {@code start} plus the row's signal. */
    double addTo(double start, double[] cells) {
        double sum = start;
        for (int j : support) {
            sum += coefficients[j] * cells[j];
        }
        return sum - mean;
    }

    double spread(Pilot pilot) {
        return Math.sqrt(StatUtils.populationVariance(pilot.map("signal", (cells, random) -> addTo(0, cells))));
    }

    private Signal times(double factor) {
        return new Signal(support, MathArrays.scale(factor, coefficients), factor * mean);
    }
}
