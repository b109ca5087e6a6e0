package org.gaplasso.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;

/** The plainest correct plugins, which stand in the pipeline around the one that is tested. */
final class Reference {
    static final Imputer IMPUTER = new MeanImputer();
    static final SparseSolver SOLVER = (problem, lambda, start, context) -> descend(problem, lambda, start.clone());

    private static final int MOST_SWEEPS = 2000;
    private static final double TOLERANCE = 1e-12;

    private Reference() {}

    /** Returns the selector of the Lasso at a share of λ_max. */
    static Selector selector(double share) {
        return context -> Selection.of(
                context.solve(context.problem(), share * context.problem().lambdaMax()));
    }

    private static Solution descend(LassoProblem problem, double lambda, double[] coefficients) {
        double[] gradient = problem.residualCorrelations(coefficients);
        for (int sweeps = 0; ; sweeps++) {
            double gap = problem.dualityGap(coefficients, lambda, gradient);
            boolean converged = gap <= TOLERANCE * problem.responseMeanSquare();
            if (converged || sweeps == MOST_SWEEPS) {
                Solution.Status status = converged ? Solution.Status.CONVERGED : Solution.Status.NOT_CONVERGED;
                return Solution.of(lambda, coefficients, status, gap);
            }
            sweep(problem, lambda, coefficients, gradient);
        }
    }

    private static void sweep(LassoProblem problem, double lambda, double[] coefficients, double[] gradient) {
        for (int j = 0; j < coefficients.length; j++) {
            double curvature = problem.gram(j, j);
            double pull = gradient[j] + curvature * coefficients[j];
            double excess = Math.abs(pull) - lambda * problem.penaltyFactor(j);
            double best = excess > 0 ? Math.copySign(excess, pull) / curvature : 0;
            if (best != coefficients[j]) {
                Kernels.addScaled(coefficients[j] - best, problem.gramColumn(j), gradient, gradient.length);
                coefficients[j] = best;
            }
        }
    }

    static double[] observedMeans(Matrix table) {
        return IntStream.range(0, table.columns())
                .mapToDouble(j -> Arrays.stream(table.column(j))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static final class MeanImputer implements Imputer {
        @Override
        public FittedImputer fit(Matrix features, PluginContext context) {
            return new Means(observedMeans(features));
        }

        @Override
        public FittedImputer restore(ImputerState state, int columns) {
            return new Means(state.array("means", columns));
        }
    }

    private record Means(double[] means) implements FittedImputer {
        @Override
        public Matrix fill(Matrix rows) {
            return rows.mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? means[j] : row[j]));
        }

        @Override
        public ImputerState save() {
            return ImputerState.empty().with("means", means);
        }
    }
}
