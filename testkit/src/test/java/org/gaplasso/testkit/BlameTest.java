package org.gaplasso.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.gaplasso.Pipeline;
import org.gaplasso.PluginException;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;
import org.junit.jupiter.api.Test;

/** What the pipeline does with a plugin that was shipped without passing its contract. */
class BlameTest {
    private static final Bench SOUND = Bench.REFERENCE;
    private static final Dataset DATA = Synthetic.ordinaryDataset(0);

    @Test
    void anImputerIsBlamed() {
        assertBlamed(Faulty.fitting(sound -> null), "returned null");
        assertBlamed(Faulty.filling((sound, rows) -> rows), "filled a cell with NaN");
        assertBlamed(Faulty.filling((sound, rows) -> sound.fill(rows).selectColumns(0)), "returned a table of 90 × 1");
        assertBlamed(Faulty.filling((sound, rows) -> sound.fill(rows).mapRows(row -> row[0]++)), "changed an observed");
        assertBlamed(
                Faulty.filling((sound, rows) -> Matrix.ofRows(new double[1], new double[2])),
                "could not fill the rows");
        assertBlamed(Faulty.withVariances((rows, coefficients) -> rows.column(0)), "returned NaN among its row");
    }

    @Test
    void whateverAPluginThrowsIsBlamed() {
        for (Throwable thrown : List.of(
                new IllegalStateException("oops"),
                new IOException("undeclared"),
                new ServiceConfigurationError("no driver"),
                new StackOverflowError())) {
            assertBlamed(
                    Faulty.filling((sound, rows) -> BlameTest.<RuntimeException>raise(thrown)), "failed: " + thrown);
        }
    }

    @Test
    void aSolverIsBlamedAndNotTheSelectorThatCalledIt() {
        assertBlamed(Faulty.answering(sound -> Arrays.copyOf(sound, 2)), "returned 2 coefficients where 6");
        assertBlamed(
                Faulty.answering(
                        sound -> Arrays.stream(sound).map(w -> Double.NaN).toArray()),
                "returned NaN");
        assertBlamed(Faulty.solvingInstead(problem -> null), "failed: java.lang.NullPointerException");
        assertBlamed(
                (problem, lambda, start, context) -> Reference.SOLVER.solve(problem, 2 * lambda, start, context),
                "answered for λ");
    }

    @Test
    void aSelectorIsBlamed() {
        Selector strayIndex = new Selector() {
            @Override
            public Selection select(SelectionContext context) {
                return SOUND.selector().select(context);
            }

            @Override
            public int[] reselect(FitContext halfSample, Selection chosen) {
                return new int[] {-1};
            }
        };
        Selector tooShort = context -> SOUND.selector().select(context).withCoefficients(new double[1]);

        assertBlamed(SOUND.withSelector(strayIndex), "selector", "reselected a feature that does not exist");
        assertBlamed(SOUND.withSelector(tooShort), "selector", "returned 1 coefficients");
        assertBlamed(SOUND.withSelector(context -> null), "selector", "returned null");
    }

    @Test
    void aCertifierIsBlamed() {
        Certifier throwing = context -> {
            throw new IllegalStateException("oops");
        };

        assertBlamed(SOUND.withCertifier(throwing), "certifier", "failed: java.lang.IllegalStateException: oops");
        assertBlamed(SOUND.withCertifier(context -> null), "certifier", "returned null");
    }

    @Test
    void aSolverThatSaysItNeedsColumnsGetsThemOnATallTable() {
        Plugins plugins = SOUND.plugins().with(new Bench.OfSolver(BlameTest::solveByColumns) {
            @Override
            public String name() {
                return "by-columns";
            }

            @Override
            public boolean distributable() {
                return false;
            }
        });
        Pipeline.Builder builder = SOUND.pipeline().plugins(plugins).set("evidence", true);
        double expected = builder.build().fit(DATA).model().coefficients().get("x1");

        assertThat(builder.solver("by-columns")
                        .build()
                        .fit(DATA)
                        .model()
                        .coefficients()
                        .get("x1"))
                .isCloseTo(expected, withinPercentage(1e-6));
    }

    private static Solution solveByColumns(LassoProblem problem, double lambda, double[] start, PluginContext context) {
        assertThat(problem.hasColumns()).isTrue();
        return Reference.SOLVER.solve(problem, lambda, start, context);
    }

    /** Throws as another JVM language may. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> Matrix raise(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private static void assertBlamed(Imputer imputer, String deed) {
        assertBlamed(new Bench(imputer, SOUND.solver(), SOUND.selector(), SOUND.certifier()), "imputer", deed);
    }

    private static void assertBlamed(SparseSolver solver, String deed) {
        assertBlamed(new Bench(SOUND.imputer(), solver, SOUND.selector(), SOUND.certifier()), "solver", deed);
    }

    private static void assertBlamed(Bench bench, String kind, String deed) {
        Pipeline pipeline = bench.pipeline()
                .threads(2)
                .set("weighting", "reliability")
                .set("evidence", true)
                .build();

        assertThatExceptionOfType(PluginException.class)
                .isThrownBy(() -> pipeline.fit(DATA))
                .withMessageStartingWith("The " + kind + " \"under-test\" " + deed);
    }
}
