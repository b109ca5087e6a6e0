package org.gaplasso.experiments.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Feature;
import org.gaplasso.spi.Options;

/** Endless rows with a given covariance and distribution. */
record SyntheticPopulation(List<Feature> features, Covariance.Sampler sampler, Distribution distribution, int degrees)
        implements Population {
    /** Cells have six decimals, so that a written table is short and still holds exactly what a trial fitted. */
    private static final double STEPS = 1e6;

    static Population of(Options settings, Seeds seeds) {
        return new SyntheticPopulation(
                IntStream.rangeClosed(1, settings.get(Keys.COLUMNS))
                        .mapToObj(j -> Feature.numeric("x" + j))
                        .toList(),
                Keys.chosen(Covariance.class, settings, Keys.COVARIANCE).sampler(settings, seeds.stream("loadings")),
                Keys.chosen(Distribution.class, settings, Keys.DISTRIBUTION),
                settings.find(Keys.DEGREES).orElse(0));
    }

    @Override
    public int size() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void draw(int index, RandomGenerator random, double[] cells) {
        sampler.draw(random, cells);
        DoubleUnaryOperator shape = distribution.shape(degrees, random);
        for (int j = 0; j < cells.length; j++) {
            // Adding zero turns −0 into 0, as writing it would.
            cells[j] = Math.rint(STEPS * shape.applyAsDouble(cells[j])) / STEPS + 0.0;
        }
    }

    @Override
    public double[] quantiles(double share) {
        double[] quantiles = new double[features.size()];
        Arrays.fill(quantiles, distribution.quantile(degrees, share));
        return quantiles;
    }

    @Override
    public int[] completeColumns() {
        return MathArrays.natural(features.size());
    }
}
