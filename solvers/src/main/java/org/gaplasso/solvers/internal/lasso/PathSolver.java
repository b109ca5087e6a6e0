package org.gaplasso.solvers.internal.lasso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;

/** Drives a method that keeps its state, such as a factorisation, from one λ to the next. */
record PathSolver(Method method, Limits limits) implements SparseSolver {
    /** The Gram matrix costs about as much as one pass over the columns for every so many features. */
    private static final int FEATURES_PER_PASS = 16;

    private static final int PASSES_FOR_COLD_START = 30;

    /** Starts a run. */
    interface Method {
        Run start(LassoProblem problem, double[] start, Limits limits, Workers workers);
    }

    /** One method at work on one problem. */
    interface Run {
        Solution solve(double lambda);
    }

    @Override
    public Solution solve(LassoProblem problem, double lambda, double[] start, PluginContext context) {
        Workers workers = context.workers();
        return method.start(cheaperForm(problem, 1, workers), start, limits, workers)
                .solve(lambda);
    }

    @Override
    public List<Solution> path(LassoProblem problem, double[] lambdas, int maxFeatures, PluginContext context) {
        Workers workers = context.workers();
        LassoProblem form = cheaperForm(problem, lambdas.length, workers);
        Run run = method.start(form, new double[problem.features()], limits, workers);
        List<Solution> path = new ArrayList<>();
        for (double lambda : lambdas) {
            Solution solution = run.solve(lambda);
            path.add(solution);
            if (solution.support().length > maxFeatures) {
                break;
            }
        }
        return path;
    }

    /** Trades tall columns for their Gram matrix where that saves work. */
    private static LassoProblem cheaperForm(LassoProblem problem, int lambdas, Workers workers) {
        int features = problem.features();
        long passes = PASSES_FOR_COLD_START + 2L * lambdas;
        if (!problem.hasColumns() || features > problem.rows() || features > FEATURES_PER_PASS * passes) {
            return problem;
        }
        double[][] vectors = new double[features + 1][];
        Arrays.setAll(vectors, j -> j < features ? problem.column(j) : problem.response());
        double[][] products = Kernels.gram(vectors, workers);
        // The last row is c. Taking it here spares the problem a pass over the columns of its own.
        for (int i = 0; i <= features; i++) {
            products[i] = Arrays.copyOf(products[i], features);
            for (int j = 0; j < features; j++) {
                products[i][j] /= problem.rows();
            }
        }
        double[][] gram = Arrays.copyOf(products, features);
        double[] correlations = products[features];
        double[] factors = new double[features];
        Arrays.setAll(factors, problem::penaltyFactor);
        return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows())
                .withPenaltyFactors(factors);
    }
}
