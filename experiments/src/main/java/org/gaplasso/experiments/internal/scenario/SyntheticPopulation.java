package org.gaplasso.experiments.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Feature;
import org.gaplasso.spi.Options;

/** Endless rows with a given covariance, whose columns take their distributions from a cycle. */
record SyntheticPopulation(
        List<Feature> features, Covariance.Sampler sampler, List<Distribution> cycle, int degrees, double shift)
        implements Population {
    /** Cells have six decimals, so that a written table is short and still holds exactly what a trial fitted. */
    private static final double STEPS = 1e6;

    static Population of(Options settings, Seeds seeds) {
        return new SyntheticPopulation(
                IntStream.rangeClosed(1, settings.get(Keys.COLUMNS))
                        .mapToObj(j -> Feature.numeric("x" + j))
                        .toList(),
                Keys.chosen(Covariance.class, settings, Keys.COVARIANCE).sampler(settings, seeds.stream("loadings")),
                Keys.chosen(Distribution.class, settings, Keys.DISTRIBUTION).cycle(),
                settings.find(Keys.DEGREES).orElse(0),
                settings.find(Keys.SHIFT).orElse(0.0));
    }

    @Override
    public int size() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void draw(int index, RandomGenerator random, double[] cells) {
        sampler.draw(random, cells);
        DoubleUnaryOperator[] shapes = new DoubleUnaryOperator[cycle.size()];
        Arrays.setAll(shapes, turn -> cycle.get(turn).shape(degrees, random));
        for (int j = 0; j < cells.length; j++) {
            cells[j] = rounded(shapes[j % shapes.length].applyAsDouble(cells[j]) + added(j));
        }
    }

    /** Adding zero turns −0 into 0, as writing it would. */
    static double rounded(double value) {
        return Math.rint(STEPS * value) / STEPS + 0.0;
    }

    @Override
    public double[] quantiles(double share) {
        double[] ofCycle = cycle.stream()
                .mapToDouble(shape -> shape.quantile(degrees, share))
                .toArray();
        return IntStream.range(0, features.size())
                .mapToDouble(j -> ofCycle[j % ofCycle.length] + added(j))
                .toArray();
    }

    @Override
    public int[] candidates() {
        return MathArrays.natural(features.size());
    }

    @Override
    public boolean isContinuous(int column) {
        return distribution(column).isContinuous();
    }

    @Override
    public double mean(int column) {
        return distribution(column).mean() + added(column);
    }

    @Override
    public double spread(int column) {
        return distribution(column).spread();
    }

    private Distribution distribution(int column) {
        return cycle.get(column % cycle.size());
    }

    private double added(int column) {
        return shift != 0 && isContinuous(column) ? shift : 0;
    }
}
