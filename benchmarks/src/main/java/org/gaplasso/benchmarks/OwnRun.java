package org.gaplasso.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/**
 * A run of one of gaplasso's solvers, in this JVM, from the columns on.
 *
 * @param floors at each λ, the objective less its duality gap: no contender can get below it
 */
record OwnRun(PathRun run, double[] floors) {
    private record Context(long seed, Workers workers) implements PluginContext {}

    static OwnRun of(String solverName, PathProblem problem, int threads) {
        SparseSolver solver = solver(solverName);
        PluginContext context = new Context(1, Workers.of(threads));
        List<Solution> path = List.of();
        double best = Double.POSITIVE_INFINITY;
        long first = System.nanoTime();
        for (int i = 0; i < PathRun.REPEATS && Timing.secondsSince(first) < PathRun.REPEAT_SECONDS; i++) {
            long start = System.nanoTime();
            LassoProblem lasso = LassoProblem.ofColumns(problem.columns(), problem.response());
            path = solver.path(lasso, problem.lambdas(), Integer.MAX_VALUE, context);
            best = Math.min(best, Timing.secondsSince(start));
        }
        double[] objectives =
                problem.objectives(path.stream().map(Solution::coefficients).toList());
        double[] floors = path.stream().mapToDouble(Solution::dualityGap).toArray();
        Arrays.setAll(floors, k -> objectives[k] - floors[k]);
        return new OwnRun(new PathRun(new Timing(best, false), objectives), floors);
    }

    /** Returns the speed-up, if our objective is nowhere above the peer's. A capped peer is given the best possible. */
    Ratio against(PathRun peer) {
        double excess = run.excessOver(peer.timing().capped() ? floors : peer.objectives());
        return excess <= PathRun.OBJECTIVE_TOLERANCE ? peer.timing().over(run.timing()) : Ratio.VOID;
    }

    private static SparseSolver solver(String name) {
        for (SolverFactory factory : ServiceLoader.load(SolverFactory.class)) {
            if (factory.name().equals(name)) {
                return factory.create(Options.of(factory.options(), Map.of()));
            }
        }
        throw new IllegalArgumentException("There is no solver " + name);
    }
}
