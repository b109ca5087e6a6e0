package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * A way of collecting the data.
 *
 * @param suffix what ends the names of its figures
 * @param copies how many times the table's rows, with their gaps, weights and groups, are repeated
 * @param measured the table columns that have no gaps
 */
record Scenario(String suffix, int copies, List<String> measured) {
    /** Returns a synthetic table in which {@code coefficients} are true, censored as {@code original} is. */
    Dataset simulate(
            Dataset original,
            Population population,
            double[] coefficients,
            double noiseVariance,
            SplittableRandom random,
            Workers workers) {
        int period = original.rows();
        int rows = copies * period;
        double[][] columns = population.draw(rows, random.split(), workers);
        double[] response = new double[rows];
        Arrays.setAll(response, i -> Math.sqrt(noiseVariance) * random.nextGaussian());
        for (int j = 0; j < columns.length; j++) {
            Kernels.addScaled(coefficients[j], columns[j], response, rows);
            if (!measured.contains(original.features().get(j).column())) {
                double[] pattern = original.values().column(j);
                double[] column = columns[j];
                Arrays.setAll(column, i -> Double.isNaN(pattern[i % period]) ? Double.NaN : column[i]);
            }
        }
        Dataset table = Dataset.of(original.features(), Matrix.wrapColumns(rows, columns), original.target(), response);
        Dataset weighted = original.weights()
                .map(weights -> table.withWeights(IntStream.range(0, rows)
                        .mapToDouble(i -> weights[i % period])
                        .toArray()))
                .orElse(table);
        return original.groups()
                .map(groups -> weighted.withGroups(freshGroups(groups)))
                .orElse(weighted);
    }

    /** Each copy of a group is a new group. */
    private int[] freshGroups(int[] groups) {
        Map<Integer, Integer> firstRows = new HashMap<>();
        int[] labels = new int[copies * groups.length];
        for (int i = 0; i < labels.length; i++) {
            int row = i % groups.length;
            labels[i] = i - row + firstRows.computeIfAbsent(groups[row], group -> row);
        }
        return labels;
    }
}
