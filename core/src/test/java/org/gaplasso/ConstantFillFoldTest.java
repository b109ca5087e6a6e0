package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext.Fold;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folds that come from an imputer's constants are those that filling the table again would give. */
class ConstantFillFoldTest {
    private static final int FOLDS = 5;
    private static final double[] COEFFICIENTS = {1, -2, 0.5, 3};

    private final AtomicInteger rowsFilled = new AtomicInteger();

    @ParameterizedTest
    @CsvSource({"40, true", "40, false", "2500, true"})
    void declaringConstantsSavesTheFillsAndChangesNoFold(int rows, boolean intercept) {
        Dataset data = weightedTable(rows);

        double[] fromConstants = describeFolds(data, intercept, Optional::of);
        assertThat(rowsFilled.getAndSet(0)).isLessThan(rows);
        double[] refilled = describeFolds(data, intercept, constants -> Optional.empty());
        assertThat(rowsFilled.get()).isEqualTo((1 + FOLDS) * rows);

        assertThat(fromConstants).isNotEmpty().containsExactly(refilled, within(1e-8));
    }

    @Test
    void falseConstantsAreBlamedOnTheImputer() {
        assertThatThrownBy(() -> describeFolds(weightedTable(40), true, constants -> Optional.of(new double[4])))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("\"uneven\"", "constants that are not what it fills with");
    }

    private static Dataset weightedTable(int rows) {
        Random random = new Random(rows);
        double[][] cells = new double[rows][COEFFICIENTS.length];
        for (double[] row : cells) {
            Arrays.setAll(row, j -> random.nextDouble() < 0.15 * j ? Double.NaN : j + (1 + j) * random.nextGaussian());
        }
        return Dataset.of(cells, random.doubles(rows).toArray())
                .withWeights(random.doubles(rows, 0.5, 2).toArray());
    }

    private double[] describeFolds(Dataset data, boolean intercept, Function<double[], Optional<double[]>> declare) {
        DoubleStream.Builder figures = DoubleStream.builder();
        Stand.Selecting probe = new Stand.Selecting("probe", List.of(), options -> context -> {
            context.folds(FOLDS).stream().map(Supplier::get).forEach(fold -> describe(fold, figures));
            return Selection.of(Solution.of(1, new double[COEFFICIENTS.length], Solution.Status.CONVERGED, 0));
        });
        Pipeline.builder()
                .plugins(Stand.PLUGINS.with(new Uneven(declare, rowsFilled)).with(probe))
                .configuration(Stand.CONFIGURATION.with("intercept", intercept).with("evidence", false))
                .imputer("uneven")
                .selector("probe")
                .build()
                .fit(data);
        return figures.build().toArray();
    }

    private static void describe(Fold fold, DoubleStream.Builder figures) {
        LassoProblem training = fold.training();
        for (int j = 0; j < training.features(); j++) {
            Arrays.stream(training.gramColumn(j)).forEach(figures);
            figures.add(training.correlation(j));
        }
        figures.add((double) training.rows()).add(fold.heldOutWeight()).add(fold.heldOutError(COEFFICIENTS));
    }

    /** Fills with the sine of a column's sum, which differs widely from fold to fold. */
    private record Uneven(Function<double[], Optional<double[]>> declare, AtomicInteger rowsFilled)
            implements ImputerFactory, Imputer {
        @Override
        public String name() {
            return "uneven";
        }

        @Override
        public String description() {
            return "Fills with a constant that depends on every row.";
        }

        @Override
        public Imputer create(Options options) {
            return this;
        }

        @Override
        public FittedImputer fit(Matrix features, PluginContext context) {
            double[] values = IntStream.range(0, features.columns())
                    .mapToObj(j -> Arrays.stream(features.column(j)).filter(Double::isFinite))
                    .mapToDouble(cells -> Math.sin(cells.sum()))
                    .toArray();
            return new FittedImputer() {
                @Override
                public Matrix fill(Matrix rows) {
                    rowsFilled.addAndGet(rows.rows());
                    return rows.mapRows(row -> Arrays.setAll(row, j -> Double.isNaN(row[j]) ? values[j] : row[j]));
                }

                @Override
                public Optional<double[]> constants() {
                    return declare.apply(values);
                }

                @Override
                public ImputerState save() {
                    return ImputerState.empty();
                }
            };
        }

        @Override
        public FittedImputer restore(ImputerState state, int columns) {
            throw new UnsupportedOperationException();
        }
    }
}
