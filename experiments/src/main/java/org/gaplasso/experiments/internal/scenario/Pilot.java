package org.gaplasso.experiments.internal.scenario;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Rows from which a scenario learns its scales, such as the spread of the signal or the response's quantiles. They have
 * their own random stream and are drawn only on demand, so they change no table that needs none.
 */
final class Pilot {
    private static final int MOST_ROWS = 10_000;
    private static final int FEWEST_ROWS = 100;
    private static final int MOST_CELLS = 1 << 20;
    private static final double LARGEST_ROOT = 100;

    private final Population population;
    private final Seeds seeds;
    private double @Nullable [][] rows;

    Pilot(Population population, Seeds seeds) {
        this.population = population;
        this.seeds = seeds;
    }

    /** Returns a figure of each row, from a random stream of the given name. */
    double[] map(String purpose, ToDoubleBiFunction<double[], RandomGenerator> figure) {
        RandomGenerator random = seeds.stream("pilot " + purpose);
        return Stream.of(rows())
                .mapToDouble(cells -> figure.applyAsDouble(cells, random))
                .toArray();
    }

    /** Returns the x at which the mean of {@code share(x, value)}, which rises from 0 to 1 with x, is {@code wanted}. */
    static double solve(double[] values, DoubleBinaryOperator share, double wanted) {
        if (wanted == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return UnivariateSolverUtils.solve(
                x -> DoubleStream.of(values)
                                .map(value -> share.applyAsDouble(x, value))
                                .average()
                                .orElseThrow()
                        - wanted,
                -LARGEST_ROOT,
                LARGEST_ROOT);
    }

    private double[][] rows() {
        if (rows == null) {
            int columns = population.features().size();
            int count = Math.min(population.size(), Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / columns)));
            RandomGenerator random = seeds.stream("pilot");
            rows = new double[count][columns];
            for (int i = 0; i < count; i++) {
                population.draw(i, random, rows[i]);
            }
        }
        return rows;
    }
}
