package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.SelectionContext;
import org.junit.jupiter.api.Test;

class FoldTest {
    private static final int ROWS = 30;

    private final List<List<Double>> learnedFrom = new ArrayList<>();

    /** The one feature is the row's number, so what the imputer is shown tells which rows it saw. */
    private static Dataset numbered() {
        double[][] rows =
                IntStream.range(0, ROWS).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
        return Dataset.of(
                rows,
                IntStream.range(0, ROWS).mapToDouble(i -> i == 0 ? 5 : 2 * i).toArray());
    }

    private void select(Dataset data, Consumer<SelectionContext> use) {
        Imputer imputer = mock(Imputer.class);
        when(imputer.fit(any(), any())).thenAnswer(call -> {
            learnedFrom.add(
                    Arrays.stream(call.<Matrix>getArgument(0).column(0)).boxed().toList());
            return new Stand.Flat(0);
        });
        ImputerFactory factory = mock(ImputerFactory.class);
        when(factory.name()).thenReturn("spy");
        when(factory.description()).thenReturn("Records what it sees.");
        when(factory.create(any())).thenReturn(imputer);
        Stand.Selecting selector = new Stand.Selecting("probe", List.of(), options -> context -> {
            use.accept(context);
            return Selection.of(context.solve(context.problem(), 0));
        });
        Stand.builder()
                .set("held-out", false)
                .plugins(Stand.PLUGINS.with(factory).with(selector))
                .imputer("spy")
                .selector("probe")
                .build()
                .fit(data);
    }

    @Test
    void eachFoldRefitsTheImputerWithoutItsWholeGroups() {
        Dataset grouped = numbered()
                .withGroups(IntStream.range(0, ROWS).map(i -> 100 - i % 10).toArray());

        select(grouped, context -> context.folds(5)
                .forEach(fold -> assertThat(fold.get().heldOutWeight()).isEqualTo(6)));

        assertThat(learnedFrom).hasSize(6);
        List<List<Double>> folds = learnedFrom.subList(1, 6);
        for (double row : learnedFrom.get(0)) {
            assertThat(folds)
                    .filteredOn(seen -> !seen.contains(row))
                    .singleElement()
                    .satisfies(seen -> assertThat(seen).doesNotContain((row + 10) % ROWS, (row + 20) % ROWS));
        }
    }

    @Test
    void aFoldIsScaledOnItsOwnRowsAndScoredOnTheOthers() {
        select(numbered(), context -> {
            SelectionContext.Fold fold = context.holdOut(0, 1);

            assertThat(fold.training().gram(0, 0)).isCloseTo(1, within(1e-12));
            // The training rows lie on y = 2x, which misses row 0 by 5 and row 1 by nothing.
            double[] line = context.solve(fold.training(), 0).coefficients();
            assertThat(fold.heldOutError(line)).isCloseTo(25 / 2.0, within(1e-9));
        });
    }
}
