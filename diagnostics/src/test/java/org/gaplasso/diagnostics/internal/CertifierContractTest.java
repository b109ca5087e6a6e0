package org.gaplasso.diagnostics.internal;

import java.util.Map;
import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.spi.CertifierFactory;
import org.gaplasso.testkit.CertifierContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("registered")
class CertifierContractTest extends CertifierContract {
    /** Fewer trials, to save time. */
    private static final Map<String, Map<String, ?>> OPTIONS = Map.of("rehearsal", Map.of("trials", 2));

    @Parameter
    CertifierFactory factory;

    static Stream<?> registered() {
        return Plugins.onClassPath().all().stream().filter(CertifierFactory.class::isInstance);
    }

    @Override
    protected CertifierFactory factory() {
        return factory;
    }

    @Override
    protected Map<String, ?> options() {
        return OPTIONS.getOrDefault(factory.name(), Map.of());
    }
}
