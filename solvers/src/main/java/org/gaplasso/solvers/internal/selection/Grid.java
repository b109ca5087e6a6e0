package org.gaplasso.solvers.internal.selection;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** The values of λ to try: evenly spaced in the logarithm, down from λ_max. */
record Grid(int count, Optional<Double> minRatio) {
    static final Option<Integer> LAMBDAS =
            Option.integer("lambdas", 2, 10_000, "Values of λ on the path.").withDefault(100);
    static final Option<Double> MIN_RATIO = Option.number(
            "min-ratio", 1e-12, 0.99, "The last λ as a share of λ_max; by default 0.0001, or 0.01 for a wide table.");

    static Grid of(Options options) {
        return new Grid(options.get(LAMBDAS), options.find(MIN_RATIO));
    }

    double[] lambdas(LassoProblem problem) {
        double max = problem.lambdaMax();
        if (max == 0) {
            return new double[] {0};
        }
        double ratio = minRatio.orElse(problem.rows() > problem.features() ? 1e-4 : 1e-2);
        return IntStream.range(0, count)
                .mapToDouble(step -> max * Math.pow(ratio, step / (count - 1.0)))
                .toArray();
    }
}
