package com.example.forward;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;

/** Forward selection by least squares. */
record Forward(double enter) implements Selector {
    /** A share of the response's mean square below which a residual is rounding. */
    private static final double ROUNDING = 1e-12;

    @Override
    public Selection select(SelectionContext context) {
        SweptGram fit = search(context);
        double[] coefficients = new double[context.problem().features()];
        for (int j : fit.members()) {
            coefficients[j] = fit.coefficient(j);
        }
        return Selection.ofCoefficients(coefficients);
    }

    @Override
    public int[] reselect(FitContext halfSample, Selection chosen) {
        return search(halfSample).members();
    }

    private SweptGram search(FitContext context) {
        LassoProblem problem = context.problem();
        SweptGram fit = problem.swept();
        IntStream.range(0, problem.features())
                .filter(j -> problem.penaltyFactor(j) == 0)
                .forEach(fit::add);
        while (true) {
            Optional<Integer> best = IntStream.range(0, problem.features())
                    .filter(j -> !fit.contains(j) && fit.ownVariance(j) > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> gain(fit, j)));
            if (best.isEmpty() || !(statistic(context, fit, best.get()) > enter) || !fit.add(best.get())) {
                return fit;
            }
        }
    }

    private static double statistic(FitContext context, SweptGram fit, int feature) {
        double gain = gain(fit, feature);
        double left =
                Math.max(fit.residual() - gain, ROUNDING * context.problem().responseMeanSquare());
        double freedom = context.effectiveRows() - fit.members().length - 2;
        return freedom * gain / context.errorVariance().orElse(left);
    }

    /** Returns by how much a feature would lower the mean squared residual. */
    private static double gain(SweptGram fit, int feature) {
        return Math.pow(fit.coefficient(feature), 2) * fit.ownVariance(feature);
    }
}
