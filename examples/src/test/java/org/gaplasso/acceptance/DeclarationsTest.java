package org.gaplasso.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginFactory;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plugin says of itself decides how it is treated, and nothing more. */
class DeclarationsTest {
    private record Declared(boolean distributable) implements SolverFactory {
        @Override
        public String name() {
            return "declared";
        }

        @Override
        public String description() {
            return "The default solver.";
        }

        @Override
        public SparseSolver create(Options options) {
            PluginFactory<?> usual = Plugins.onClassPath().all().stream()
                    .filter(factory -> factory.name().equals("coordinate-descent"))
                    .findFirst()
                    .orElseThrow();
            return (SparseSolver) usual.create(Options.of(usual.options(), Map.of()));
        }
    }

    private static Result fit(boolean distributable, String family, Dataset data) {
        return Pipeline.builder()
                .plugins(Plugins.onClassPath().with(new Declared(distributable)))
                .solver("declared")
                .family(family)
                .build()
                .fit(data);
    }

    private static double[] figures(Result result) {
        return Stream.of(
                        DoubleStream.of(
                                result.lambda(),
                                result.model().intercept(),
                                result.heldOut().orElseThrow().value()),
                        result.model().coefficients().values().stream().mapToDouble(value -> value),
                        result.intervals().values().stream()
                                .flatMapToDouble(ends -> DoubleStream.of(ends.lower(), ends.upper())),
                        result.evidence().values().stream()
                                .flatMapToDouble(one -> DoubleStream.of(
                                        one.probability(), one.selectionFrequency(), one.detectableEffect())))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    private static List<String> words(Result result) {
        return Stream.concat(
                        result.evidence().values().stream().map(one -> one.status() + one.reason() + one.rivals()),
                        Synthetic.codes(result).stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "binomial"})
    void whereASolverCanRunChangesNoResult(String family) {
        Synthetic table = Synthetic.of(400, 12, 1.5, 1);
        table.set(11, i -> table.x()[i][0] + 0.1 * table.random().nextGaussian())
                .missing(0.2);
        Arrays.setAll(table.y(), i -> family.equals("gaussian") ? table.y()[i] : table.y()[i] > 0 ? 1 : 0);
        Result anywhere = fit(true, family, table.data());
        Result here = fit(false, family, table.data());

        assertThat(anywhere.model().selected())
                .isNotEmpty()
                .isEqualTo(here.model().selected());
        assertThat(words(here)).isEqualTo(words(anywhere));
        assertThat(figures(here)).containsExactly(figures(anywhere), within(1e-7));
    }
}
