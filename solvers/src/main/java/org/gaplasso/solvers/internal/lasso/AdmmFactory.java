package org.gaplasso.solvers.internal.lasso;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Makes the {@code admm} solver. */
public final class AdmmFactory implements SolverFactory {
    @Override
    public String name() {
        return "admm";
    }

    @Override
    public String description() {
        return "The alternating direction method of multipliers, polished to the exact solution.";
    }

    @Override
    public List<Option<?>> options() {
        return Limits.OPTIONS;
    }

    @Override
    public SparseSolver create(Options options) {
        return new PathSolver(Admm::new, Limits.of(options));
    }
}
