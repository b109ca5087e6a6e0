package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.Family;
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
    void aBuildersLastModuleWinsOverItsSettings() {
        Model model = Stand.builder()
                .override(binder -> binder.bind(Imputer.class).toInstance(new Stand.Flat(7)))
                .override(binder -> binder.bind(Imputer.class).toInstance(new Stand.Flat(8)))
                .imputer("other")
                .build()
                .fit(Stand.LINE)
                .model();

        assertThat(model.fill(Stand.LINE.values()).get(2, 0)).isEqualTo(8);
    }

    @Test
    void boundCertifiersRunUnderTheirNames() {
        Certificate answer = Certificate.of(Certificate.Verdict.HOLDS, "It holds.");
        Result result = Stand.builder()
                .override(binder ->
                        binder.bind(new Key<Map<String, Certifier>>() {}).toInstance(Map.of("own", fit -> answer)))
                .build()
                .fit(Stand.LINE);

        assertThat(result.certificates()).containsExactly(Map.entry("application:own", answer));
    }

    @Test
    void aBoundFamilyReplacesTheConfiguredOne() {
        Family huber = Plan.resolve(Stand.CONFIGURATION.with("family", "huber"), Stand.PLUGINS)
                .families()
                .orUsualFor(Family.Outcome.NUMBER)
                .plugin();

        Pipeline pipeline = Stand.builder()
                .family("binomial")
                .override(binder -> binder.bind(Family.class).toInstance(huber))
                .build();

        assertThat(pipeline.configuration().asMap())
                .containsEntry("family", "application:" + huber.getClass().getName());
    }

    @Test
    void problemsOfAConfigurationAreNotBuriedInAReportOfGuice() {
        Module eager = binder -> {
            Provider<Imputer> imputer = binder.getProvider(Imputer.class);
            binder.bind(String.class).toProvider(() -> imputer.get().toString()).asEagerSingleton();
        };
        for (Module module : List.of(Modules.EMPTY_MODULE, eager)) {
            assertThatThrownBy(Stand.builder().imputer("flta").solver("none").override(module)::build)
                    .isExactlyInstanceOf(InputException.class)
                    .hasMessageContainingAll("no imputer \"flta\"", "no solver \"none\"")
                    .hasMessageNotContaining("Guice");
        }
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
