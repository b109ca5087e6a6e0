package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.Products;
import org.gaplasso.spi.LassoProblem;

/**
 * How many rows it takes to make one independent row, when rows of a group resemble each other. Each feature's
 * covariance with the residual is taken in every block of whole groups; the design effect is how much more these vary
 * from block to block than they would for independent rows, averaged over the features.
 */
final class GroupEffect {
    private GroupEffect() {}

    static double of(Fit fit, RowBlocks dealt) {
        FilledTable table = fit.table();
        if (table.rows().units() == table.rows().count() || table.rows().units() < 2) {
            return 1;
        }
        ScaledProblem scaled = fit.scaled();
        LassoProblem problem = scaled.problem();
        double[] coefficients = fit.selection().coefficients();
        double[] residual = scaled.residual(coefficients);
        int[] terms = IntStream.range(0, residual.length)
                .filter(k -> residual[k] != 0)
                .toArray();
        int one = problem.features() + 1;
        List<Products> blocks = dealt.products();
        double[] weights =
                blocks.stream().mapToDouble(block -> block.dot(one, one)).toArray();
        double weight = Arrays.stream(weights).sum();
        double seen = 0;
        double due = 0;
        for (int j = 0; j < problem.features(); j++) {
            double[] sums = new double[blocks.size()];
            for (int b = 0; b < sums.length; b++) {
                Products block = blocks.get(b);
                for (int k : terms) {
                    sums[b] += residual[k] * (block.dot(j, k) - scaled.centres()[j] * block.dot(one, k));
                }
            }
            double total = Arrays.stream(sums).sum();
            double toUnitVariance = scaled.factors()[j] / Math.sqrt(problem.gram(j, j));
            for (int b = 0; b < sums.length && problem.gram(j, j) > 0; b++) {
                double share = weights[b] / weight;
                seen += Math.pow((sums[b] - share * total) * toUnitVariance / weight, 2);
                due += share * (1 - share);
            }
        }
        due *= problem.meanSquaredError(coefficients) / problem.rows();
        return due > 0 ? Math.max(1, seen / due) : 1;
    }
}
