package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;
import org.junit.jupiter.api.Test;

class GaplassoModuleTest {
    private static Injector injector(Module overrides) {
        Module plugins = binder -> binder.bind(Plugins.class).toInstance(Stand.PLUGINS);
        return Guice.createInjector(
                Modules.override(new GaplassoModule(Stand.CONFIGURATION)).with(plugins, overrides));
    }

    @Test
    void bindsTheConfiguredPluginsAndOnePipeline() {
        Injector injector = injector(Modules.EMPTY_MODULE);

        assertThat(injector.getInstance(SparseSolver.class)).isSameAs(Stand.SOLVER);
        assertThat(injector.getInstance(Pipeline.class)).isSameAs(injector.getInstance(Pipeline.class));
        Model model = injector.getInstance(Pipeline.class).fit(Stand.LINE).model();
        assertThat(model.coefficients().get("x1")).isCloseTo(2, within(1e-12));
        assertThat(model.intercept()).isCloseTo(1, within(1e-12));
    }

    @Test
    void anOverriddenPluginIsUsedAndProvenanceSaysSo() {
        Model model = injector(binder -> binder.bind(Imputer.class).toInstance(new Stand.Flat(7)))
                .getInstance(Pipeline.class)
                .fit(Stand.LINE)
                .model();

        assertThat(model.fill(Stand.LINE.values()).get(2, 0)).isEqualTo(7);
        assertThat(model.configuration().asMap()).containsEntry("imputer", "application:" + Stand.Flat.class.getName());
    }

    @Test
    void anOverriddenListenerHearsThatTheSolverStoppedShort() {
        Listener listener = mock(Listener.class);
        SparseSolver lazy =
                (problem, lambda, start, context) -> Solution.of(lambda, start, Solution.Status.NOT_CONVERGED, 0.5);

        injector(binder -> {
                    binder.bind(Listener.class).toInstance(listener);
                    binder.bind(SparseSolver.class).toInstance(lazy);
                })
                .getInstance(Pipeline.class)
                .fit(Stand.LINE);

        verify(listener).notice(argThat(notice -> notice.code().equals("not-converged") && notice.prominent()));
    }
}
