package org.gaplasso.solvers.internal.lasso;

import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Makes the {@code coordinate-descent} solver. */
public final class CoordinateDescentFactory implements SolverFactory {
    @Override
    public String name() {
        return "coordinate-descent";
    }

    @Override
    public String description() {
        return "Coordinate steps choose the features and a Cholesky solve fits them exactly. The fastest.";
    }

    @Override
    public List<Option<?>> options() {
        return Limits.OPTIONS;
    }

    @Override
    public SparseSolver create(Options options) {
        return new PathSolver(CoordinateDescent::new, Limits.of(options));
    }
}
