package org.gaplasso.imputers.internal;

import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.spi.ImputerFactory;
import org.gaplasso.testkit.ImputerContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("registered")
class ImputerContractTest extends ImputerContract {
    @Parameter
    ImputerFactory factory;

    static Stream<?> registered() {
        return Plugins.onClassPath().all().stream().filter(ImputerFactory.class::isInstance);
    }

    @Override
    protected ImputerFactory factory() {
        return factory;
    }
}
