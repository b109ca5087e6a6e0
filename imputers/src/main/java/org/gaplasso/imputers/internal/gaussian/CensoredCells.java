package org.gaplasso.imputers.internal.gaussian;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.margin.Interval;
import org.gaplasso.numeric.Workers;

/**
 * Learns from censored cells by stochastic EM: it draws each within its limits given the rest of its row, refits the
 * model, and repeats. The last draws are as if observed, so that all the rest of the fit need know nothing of limits.
 */
final class CensoredCells {
    private final Sample sample;
    private final int[][] columns;
    private final Interval[][] limits;

    private CensoredCells(Matrix table, Units units, Random random) {
        double[][] rows = units.standardize(table);
        columns = new int[rows.length][];
        limits = new Interval[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            int row = i;
            columns[i] = IntStream.range(0, table.columns())
                    .filter(j -> table.isCensored(row, j) && units.spreads()[j] > 0)
                    .toArray();
            limits[i] = IntStream.of(columns[i])
                    .mapToObj(j -> units.standardize(j, Interval.of(table, row, j)))
                    .toArray(Interval[]::new);
            for (int a = 0; a < columns[i].length; a++) {
                rows[i][columns[i][a]] = limits[i][a].draw(0, 1, random);
            }
        }
        sample = Sample.ofStandard(rows, table.columns());
    }

    /** Returns the table in standard units, with a draw in each censored cell. */
    static Matrix drawn(Matrix table, Units units, int rounds, Random random, Workers workers) {
        CensoredCells cells = new CensoredCells(table, units, random);
        Gaussian model = Sketch.of(cells.sample, random, workers);
        for (int round = 0; round < rounds; round++) {
            cells.redraw(model, random, workers);
            model = Sketch.improve(model, cells.sample, 1, workers);
        }
        double[][] rows = cells.sample.rows();
        for (Pattern pattern : cells.sample.patterns()) {
            pattern.rows().forEach(row -> Arrays.stream(pattern.missing()).forEach(j -> rows[row][j] = Double.NaN));
        }
        return Matrix.ofRows(rows);
    }

    private void redraw(Gaussian model, Random random, Workers workers) {
        long[] seeds = random.longs(Sample.LANES).toArray();
        sample.forEachLane(workers, (lane, patterns) -> {
            Random own = new Random(seeds[lane]);
            Gaussian.Conditional conditional = model.conditional();
            double[] deviations = new double[sample.width()];
            for (Pattern pattern : patterns) {
                conditional.lacking(pattern.missing());
                for (int row : pattern.rows()) {
                    if (columns[row].length > 0) {
                        pattern.deviations(sample.rows()[row], model.mean(), deviations);
                        redraw(row, deviations, model.mean(), conditional, own);
                    }
                }
            }
        });
    }

    private void redraw(int row, double[] deviations, double[] mean, Gaussian.Conditional conditional, Random random) {
        int[] censored = columns[row];
        Interval[] within = new Interval[censored.length];
        for (int a = 0; a < censored.length; a++) {
            within[a] = limits[row][a].standardized(mean[censored[a]], 1);
        }
        conditional.redraw(deviations, censored, within, random);
        for (int j : censored) {
            sample.rows()[row][j] = mean[j] + deviations[j];
        }
    }
}
