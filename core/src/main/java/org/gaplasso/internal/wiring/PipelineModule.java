package org.gaplasso.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.engine.Engine;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.Selector;
import org.gaplasso.spi.SparseSolver;

/**
 * Binds the plugins that a {@link Plan} chose, and a pipeline made of whatever those bindings finally give. It uses
 * providers and not {@code @Provides} methods, for which Guice would generate bytecode at every start.
 */
public final class PipelineModule extends AbstractModule {
    @Override
    protected void configure() {
        Provider<Plan> plan = getProvider(Plan.class);
        bind(Imputer.class).toProvider(() -> plan.get().imputer().plugin());
        bind(SparseSolver.class).toProvider(() -> plan.get().solver().plugin());
        bind(Selector.class).toProvider(() -> plan.get().selector().plugin());

        Provider<Imputer> imputer = getProvider(Imputer.class);
        Provider<SparseSolver> solver = getProvider(SparseSolver.class);
        Provider<Selector> selector = getProvider(Selector.class);
        Provider<Listener> listener = getProvider(Listener.class);
        Provider<Workers> workers = getProvider(Workers.class);
        bind(Pipeline.class)
                .toProvider(() -> new Engine(
                        plan.get().using(imputer.get(), solver.get(), selector.get()), listener.get(), workers.get()))
                .in(Scopes.SINGLETON);
    }
}
