package org.gaplasso.solvers.internal.lasso;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Makes the {@code lars} solver. */
public final class LarsFactory implements SolverFactory {
    @Override
    public String name() {
        return "lars";
    }

    @Override
    public String description() {
        return "Follows the exact Lasso path from one change of support to the next.";
    }

    @Override
    public List<Option<?>> options() {
        return Limits.OPTIONS;
    }

    @Override
    public SparseSolver create(Options options) {
        return new PathSolver(
                (problem, start, limits, workers) -> new Lars(problem, limits, workers), Limits.of(options));
    }
}
