package org.gaplasso.solvers.internal.lasso;

import java.util.stream.Stream;
import org.gaplasso.Plugins;
import org.gaplasso.spi.SolverFactory;
import org.gaplasso.testkit.SolverContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("registered")
class SolverContractTest extends SolverContract {
    @Parameter
    SolverFactory factory;

    static Stream<?> registered() {
        return Plugins.onClassPath().all().stream().filter(SolverFactory.class::isInstance);
    }

    @Override
    protected SolverFactory factory() {
        return factory;
    }
}
