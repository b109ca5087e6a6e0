package org.gaplasso.experiments.internal.scenario;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.gaplasso.data.Feature;

/** Where the rows of features come from, before any cell is removed. Thread-safe. */
interface Population {
    List<Feature> features();

    /** Returns how many different rows there are. */
    int size();

    /** Fills {@code cells} with the row at {@code index}. */
    void draw(int index, RandomGenerator random, double[] cells);

    /** Returns for each column the value below which {@code share} of it lies. */
    double[] quantiles(double share);

    /** Returns the columns that can carry a planted signal. They are known in every row. */
    int[] candidates();

    /** Returns whether a column has more than two values. */
    boolean isContinuous(int column);

    default double mean(int column) {
        return 0;
    }

    default double spread(int column) {
        return 1;
    }

    /** Returns what the row at {@code index} adds to its linear predictor, beyond its features. */
    default double shift(int index) {
        return 0;
    }
}
