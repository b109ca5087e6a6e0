package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.SelectionContext;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.spi.SparseSolver;

/** Four plugins, ready to be run by the real pipeline, so that they get the contexts that they will get in use. */
record Bench(Imputer imputer, SparseSolver solver, Selector selector, Certifier certifier) {
    static final String NAME = "under-test";

    static final Bench REFERENCE = new Bench(
            Reference.IMPUTER,
            Reference.SOLVER,
            Reference.selector(0.1),
            context -> Certificate.of(Certificate.Verdict.INCONCLUSIVE, "Nothing was checked."));

    Bench withSelector(Selector other) {
        return new Bench(imputer, solver, other, certifier);
    }

    Bench withImputer(Imputer other) {
        return new Bench(other, solver, selector, certifier);
    }

    Bench withCertifier(Certifier other) {
        return new Bench(imputer, solver, selector, other);
    }

    Plugins plugins() {
        return Plugins.onClassPath()
                .with(new OfImputer(imputer))
                .with(new OfSolver(solver))
                .with(new OfSelector(selector))
                .with(new OfCertifier(certifier));
    }

    /** Returns a builder for one thread, without weighting or evidence. */
    Pipeline.Builder pipeline() {
        Pipeline.Builder builder =
                Pipeline.builder().plugins(plugins()).threads(1).seed(Seed.VALUE);
        List.of("imputer", "solver", "selector", "certifiers").forEach(kind -> builder.set(kind, NAME));
        return builder.set("weighting", "none").set("evidence", false);
    }

    /** Fits {@code data}, and returns the context that the selector was given. */
    SelectionContext selectionContext(Dataset data) {
        List<SelectionContext> given = new ArrayList<>();
        Selector recording = context -> {
            given.add(context);
            return selector.select(context);
        };
        withSelector(recording).pipeline().build().fit(data);
        return given.get(0);
    }

    /** Fits {@code data}, and returns the context that the certifier was given. */
    CertificationContext certificationContext(Dataset data, int threads) {
        List<CertificationContext> given = new ArrayList<>();
        Certifier recording = context -> {
            given.add(context);
            return certifier.certify(context);
        };
        withCertifier(recording).pipeline().threads(threads).build().fit(data);
        return given.get(0);
    }

    /** Fits a yes/no response, which must work unless the plugin refuses that family. */
    void assertKeepsToItsFamilies(Predicate<Family> refuses) {
        Dataset numbers = Synthetic.ordinaryDataset(0);
        double middle = Arrays.stream(numbers.response()).average().orElseThrow();
        double[] events =
                Arrays.stream(numbers.response()).map(y -> y > middle ? 1 : 0).toArray();
        IntStream.range(0, events.length / 5).forEach(k -> events[5 * k] = k % 2);
        Dataset data = Dataset.of(numbers.features(), numbers.values(), "event", events);
        Family binomial = plugins().all().stream()
                .filter(factory ->
                        factory instanceof FamilyFactory && factory.name().equals("binomial"))
                .map(factory -> (Family) factory.create(Options.of(factory.options(), Map.of())))
                .findFirst()
                .orElseThrow();
        Pipeline pipeline = pipeline().family("binomial").build();
        if (!refuses.test(binomial)) {
            assertDoesNotThrow(() -> pipeline.fit(data), "Fit a yes/no response, or return true from refuses().");
        } else {
            assertThrows(InputException.class, () -> pipeline.fit(data), "refuses() must give one answer.");
        }
    }

    /** A factory of a plugin that is already made. */
    abstract static class Ready<T> {
        private final T plugin;

        Ready(T plugin) {
            this.plugin = plugin;
        }

        public String name() {
            return NAME;
        }

        public String description() {
            return "A plugin in a contract test.";
        }

        public T create(Options options) {
            return plugin;
        }
    }

    static class OfImputer extends Ready<Imputer> implements ImputerFactory {
        OfImputer(Imputer plugin) {
            super(plugin);
        }
    }

    static class OfSolver extends Ready<SparseSolver> implements SolverFactory {
        OfSolver(SparseSolver plugin) {
            super(plugin);
        }
    }

    static class OfSelector extends Ready<Selector> implements SelectorFactory {
        OfSelector(Selector plugin) {
            super(plugin);
        }
    }

    static class OfFamily extends Ready<Family> implements FamilyFactory {
        OfFamily(Family plugin) {
            super(plugin);
        }
    }

    static class OfCertifier extends Ready<Certifier> implements CertifierFactory {
        OfCertifier(Certifier plugin) {
            super(plugin);
        }
    }
}
