package org.gaplasso.solvers.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.SelectionContext.Fold;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;

/** Chooses λ by the mean squared error, or the family's deviance, on held-out rows, each fold counting by its weight. */
record CrossValidation(int folds, boolean oneStandardError, Grid grid) implements Selector {
    @Override
    public Selection select(SelectionContext context) {
        double[] lambdas = grid.lambdas(context.problem());
        List<Supplier<Fold>> splits = context.folds(folds);
        double[][] errors = new double[lambdas.length][splits.size()];
        double[] weights = new double[splits.size()];
        AtomicInteger done = new AtomicInteger();
        context.workers().forEach(splits.size(), index -> {
            Fold fold = splits.get(index).get();
            List<Solution> path = context.path(fold.training(), lambdas, Integer.MAX_VALUE);
            for (int step = 0; step < lambdas.length; step++) {
                errors[step][index] = fold.heldOutError(path.get(step).coefficients());
            }
            weights[index] = fold.heldOutWeight();
            context.progress("cross-validation", done.incrementAndGet(), splits.size());
        });
        double[] means = Arrays.stream(errors)
                .mapToDouble(byFold -> mean(byFold, weights))
                .toArray();
        int best = firstAtMost(
                means,
                Arrays.stream(means).filter(mean -> !Double.isNaN(mean)).min().orElseThrow());
        int chosen = oneStandardError ? firstAtMost(means, means[best] + standardError(errors[best], weights)) : best;
        List<Solution> path = context.path(context.problem(), lambdas, Integer.MAX_VALUE);
        return Selection.of(path.get(chosen))
                .withPath(
                        path,
                        "cross-validated " + (context.errorVariance().isPresent() ? "deviance" : "mean squared error"),
                        means);
    }

    private static int firstAtMost(double[] values, double limit) {
        return IntStream.range(0, values.length)
                .filter(step -> values[step] <= limit)
                .findFirst()
                .orElseThrow();
    }

    private static double mean(double[] values, double[] weights) {
        double sum = IntStream.range(0, values.length)
                .mapToDouble(fold -> values[fold] * weights[fold])
                .sum();
        return sum / Arrays.stream(weights).sum();
    }

    private static double standardError(double[] values, double[] weights) {
        double mean = mean(values, weights);
        double[] squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray();
        return Math.sqrt(mean(squares, weights) / (values.length - 1));
    }
}
