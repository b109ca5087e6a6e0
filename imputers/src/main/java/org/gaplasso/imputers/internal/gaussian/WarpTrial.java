package org.gaplasso.imputers.internal.gaussian;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.margin.NormalFit;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Keeps a warp only where it fills better on the column's own scale. Skewed columns are often sums of others, or
 * otherwise linear in them, and a logarithm would lose that.
 *
 * @param table a sample of the rows, and the columns that take part
 * @param plain their units without warps
 */
record WarpTrial(Matrix table, Units plain, long seed, Workers workers) {
    /** The share by which the warps together must lower the error of a gap. */
    private static final double LEAST_GAIN = 0.005;

    /** Returns those of the candidates, by column, that help. */
    Map<Integer, NormalFit> helpful(Map<Integer, NormalFit> candidates) {
        Sample sample = Sample.of(table, plain);
        int[][] gaps = sample.gapsByColumn();
        int[] judged = IntStream.range(0, gaps.length)
                .filter(j -> gaps[j].length > 0 && gaps[j].length < table.rows())
                .toArray();
        if (candidates.isEmpty() || judged.length == 0) {
            return Map.of();
        }
        int[] scored = IntStream.concat(
                        IntStream.of(judged), candidates.keySet().stream().mapToInt(j -> j))
                .distinct()
                .sorted()
                .toArray();
        double[][] without = errors(Map.of(), scored);
        double[][] with = errors(candidates, scored);
        Map<Integer, NormalFit> kept = new TreeMap<>(candidates);
        kept.keySet().removeIf(j -> isClearlyWorse(with[j], without[j]));
        double[][] some = kept.isEmpty() ? without : kept.size() == candidates.size() ? with : errors(kept, judged);
        // Columns that are alike may fill each other well on either scale, but not across the two.
        double byAll = change(without, with, judged, gaps);
        double bySome = change(without, some, judged, gaps);
        return !(Math.min(byAll, bySome) < 0) ? Map.of() : byAll < bySome ? candidates : kept;
    }

    /** Returns the change in the log of each column's error, summed over its gaps, with a price for the warps. */
    private double change(double[][] before, double[][] after, int[] columns, int[][] gaps) {
        double change = 0;
        for (int j : columns) {
            double floor = LeftOut.NEGLIGIBLE_ERROR * (table.rows() - gaps[j].length);
            change += gaps[j].length
                    * (Math.log((squares(after[j]) + floor) / (squares(before[j]) + floor)) + LEAST_GAIN);
        }
        return change;
    }

    private static double squares(double[] errors) {
        return Kernels.dot(errors, errors, errors.length);
    }

    /** Returns whether the squared errors are larger by more than the standard error of the difference. */
    private static boolean isClearlyWorse(double[] errors, double[] others) {
        double excess = 0;
        double variance = 0;
        for (int i = 0; i < errors.length; i++) {
            double difference = errors[i] * errors[i] - others[i] * others[i];
            excess += difference;
            variance += difference * difference;
        }
        return excess > Math.sqrt(variance) || squares(errors) > 2 * squares(others);
    }

    /** Returns, by column, each cell's error when the rest of its row fills it, in its column's standard deviations. */
    private double[][] errors(Map<Integer, NormalFit> warps, int[] columns) {
        Units units = plain;
        for (Map.Entry<Integer, NormalFit> warp : warps.entrySet()) {
            units = units.with(warp.getKey(), warp.getValue());
        }
        Sample sample = Sample.of(table, units);
        Gaussian model = Sketch.of(sample, new Random(seed), workers);
        LeftOut leftOut = LeftOut.of(model, sample, columns, workers);
        if (model instanceof FullModel full) {
            // Otherwise a straight line would gain by having been fitted to the very outliers that judge it.
            leftOut.discountLeverage(full, sample, columns);
        }
        double[][] errors = new double[table.columns()][];
        for (int j : columns) {
            errors[j] =
                    leftOut.ownErrors(j, table.column(j), units, units.margins().get(j));
            for (int i = 0; i < errors[j].length; i++) {
                errors[j][i] /= plain.spreads()[j];
            }
        }
        return errors;
    }
}
