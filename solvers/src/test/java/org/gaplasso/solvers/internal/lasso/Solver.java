package org.gaplasso.solvers.internal.lasso;

import java.util.Map;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** The solvers under test. */
enum Solver {
    COORDINATE_DESCENT,
    LARS,
    ADMM;

    SparseSolver create() {
        return create(Map.of());
    }

    SparseSolver create(Map<String, ?> options) {
        SolverFactory factory =
                switch (this) {
                    case COORDINATE_DESCENT -> new CoordinateDescentFactory();
                    case LARS -> new LarsFactory();
                    case ADMM -> new AdmmFactory();
                };
        return factory.create(Options.of(factory.options(), options));
    }
}
