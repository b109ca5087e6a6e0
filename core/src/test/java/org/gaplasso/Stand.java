package org.gaplasso;

import java.util.List;
import java.util.function.Function;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Stand-in plugins, since core has none of its own. */
final class Stand {
    static final Option<Double> VALUE =
            Option.number("value", -10, 10, "The fill.").withDefault(0.0);
    static final Option<Double> LAMBDA =
            Option.number("lambda", 0, 10, "The penalty.").required();

    /** Exact for a single feature. */
    static final SparseSolver SOLVER = (problem, lambda, start, context) -> {
        double correlation = problem.correlation(0);
        double shrunk = Math.signum(correlation) * Math.max(0, Math.abs(correlation) - lambda);
        return Solution.of(lambda, new double[] {shrunk / problem.gram(0, 0)}, Solution.Status.CONVERGED, 0);
    };

    static final Plugins PLUGINS = Plugins.onClassPath()
            .with(new Filling("flat"))
            .with(new Filling("other"))
            .with(new Solving("one-feature", SOLVER))
            .with(new Selecting(
                    "given",
                    List.of(LAMBDA),
                    options -> context -> Selection.of(context.solve(context.problem(), options.get(LAMBDA)))));

    static final Configuration CONFIGURATION = Configuration.empty()
            .with("imputer", "flat")
            .with("solver", "one-feature")
            .with("selector", "given")
            .with("selector.lambda", 0)
            .with("certifiers", List.of());

    /** y = 1 + 2x, where the gap hides a zero. */
    static final Dataset LINE =
            Dataset.of(new double[][] {{1}, {2}, {Double.NaN}, {4}, {5}}, new double[] {3, 5, 1, 9, 11});

    private Stand() {}

    static Pipeline.Builder builder() {
        return Pipeline.builder().plugins(PLUGINS).configuration(CONFIGURATION);
    }

    record Flat(double value) implements Imputer, FittedImputer {
        @Override
        public FittedImputer fit(Matrix features, PluginContext context) {
            return this;
        }

        @Override
        public FittedImputer restore(ImputerState state, int columns) {
            return this;
        }

        @Override
        public Matrix fill(Matrix rows) {
            return rows.mapRows(row -> row[0] = Double.isNaN(row[0]) ? value : row[0]);
        }

        @Override
        public ImputerState save() {
            return ImputerState.empty();
        }
    }

    record Filling(String name) implements ImputerFactory {
        @Override
        public String description() {
            return "Fills with one value.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(VALUE);
        }

        @Override
        public Imputer create(Options options) {
            return new Flat(options.get(VALUE));
        }
    }

    record Solving(String name, SparseSolver solver) implements SolverFactory {
        @Override
        public String description() {
            return "A given solver.";
        }

        @Override
        public SparseSolver create(Options options) {
            return solver;
        }
    }

    record Selecting(String name, List<Option<?>> options, Function<Options, Selector> maker)
            implements SelectorFactory {
        @Override
        public String description() {
            return "A given selector.";
        }

        @Override
        public Selector create(Options given) {
            return maker.apply(given);
        }
    }
}
