package org.gaplasso.solvers.internal.selection;

import java.util.Map;
import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.testkit.SelectorContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("registered")
class SelectorContractTest extends SelectorContract {
    /** What is required, and fewer folds to save time. */
    private static final Map<String, Map<String, ?>> OPTIONS =
            Map.of("fixed", Map.of("lambda", 0.1), "cv", Map.of("folds", 3));

    @Parameter
    SelectorFactory factory;

    static Stream<?> registered() {
        return Plugins.onClassPath().all().stream().filter(SelectorFactory.class::isInstance);
    }

    @Override
    protected SelectorFactory factory() {
        return factory;
    }

    @Override
    protected Map<String, ?> options() {
        return OPTIONS.getOrDefault(factory.name(), Map.of());
    }
}
