package org.gaplasso.experiments.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;

/** The rows of a user's table. */
record TablePopulation(List<Feature> features, Matrix values) implements Population {
    @Override
    public int size() {
        return values.rows();
    }

    @Override
    public void draw(int index, RandomGenerator random, double[] cells) {
        Arrays.setAll(cells, j -> values.get(index, j));
    }

    @Override
    public double[] quantiles(double share) {
        return IntStream.range(0, values.columns())
                .mapToObj(j -> UserTables.observed(values, j).sorted().toArray())
                .mapToDouble(sorted -> sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)])
                .toArray();
    }

    @Override
    public boolean isContinuous(int column) {
        return UserTables.observed(values, column).distinct().limit(3).count() > 2;
    }

    @Override
    public int[] candidates() {
        return UserTables.completeColumns(values);
    }
}
