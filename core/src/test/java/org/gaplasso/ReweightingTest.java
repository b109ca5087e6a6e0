package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Selection;
import org.gaplasso.spi.Solution;
import org.junit.jupiter.api.Test;

class ReweightingTest {
    private static final String UNSETTLED = "selection-not-settled";

    @Test
    void aSupportThatKeepsChangingIsReportedByName() {
        assertThat(noticesOfSelector(round -> round % 2 == 0))
                .filteredOn(notice -> notice.code().equals(UNSETTLED))
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).contains("6 rounds", "added or dropped x2,"));
    }

    @Test
    void oneThatSettlesInTheLastRoundIsNot() {
        assertThat(noticesOfSelector(round -> round % 2 == 1 || round == 6))
                .extracting(Notice::code)
                .doesNotContain(UNSETTLED, "no-weighting");
    }

    /** Fits with a selector that always takes x1, and x2 in the given rounds. */
    private static List<Notice> noticesOfSelector(IntPredicate takesSecond) {
        AtomicInteger round = new AtomicInteger();
        Stand.Selecting selector = new Stand.Selecting("fickle", List.of(), options -> context -> {
            double[] coefficients = {0.1, takesSecond.test(round.getAndIncrement()) ? 0.1 : 0};
            return Selection.of(Solution.of(1, coefficients, Solution.Status.CONVERGED, 0));
        });
        Result result = Pipeline.builder()
                .plugins(Stand.PLUGINS.with(unsureImputer()).with(selector))
                .configuration(Stand.CONFIGURATION.with("evidence", false))
                .imputer("unsure")
                .selector("fickle")
                .build()
                .fit(withGapsInTheFirstColumn());
        assertThat(round).hasValue(7);
        return result.notices();
    }

    private static Dataset withGapsInTheFirstColumn() {
        Random random = new Random(1);
        double[][] rows = new double[40][];
        Arrays.setAll(rows, i -> new double[] {i % 4 == 0 ? Double.NaN : random.nextDouble(), random.nextDouble()});
        return Dataset.of(rows, random.doubles(rows.length).toArray());
    }

    private static ImputerFactory unsureImputer() {
        FittedImputer fitted = mock(FittedImputer.class);
        when(fitted.fill(any())).thenAnswer(call -> new Stand.Flat(0).fill(call.getArgument(0)));
        when(fitted.variance(any(), any()))
                .thenAnswer(call ->
                        Optional.of(Arrays.stream(call.<Matrix>getArgument(0).column(0))
                                .map(cell -> Double.isNaN(cell) ? 0.01 : 0)
                                .toArray()));
        Imputer imputer = mock(Imputer.class);
        when(imputer.fit(any(), any())).thenReturn(fitted);
        ImputerFactory factory = mock(ImputerFactory.class);
        when(factory.name()).thenReturn("unsure");
        when(factory.description()).thenReturn("Gives variances.");
        when(factory.create(any())).thenReturn(imputer);
        return factory;
    }
}
