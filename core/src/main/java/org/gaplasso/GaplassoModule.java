package org.gaplasso;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.wiring.PipelineModule;
import org.gaplasso.numeric.Workers;

/**
 * Puts a singleton {@link Pipeline} in an application's own injector.
 *
 * <p>With {@link com.google.inject.util.Modules#override} the application can replace any of the bindings that it is
 * made from: {@link Configuration}, {@link Plugins}, {@link Listener}, {@link Workers}, and the chosen {@link
 * org.gaplasso.spi.Imputer}, {@link org.gaplasso.spi.SparseSolver} and {@link org.gaplasso.spi.Selector}. A plugin bound
 * directly has no registered name, so a saved configuration cannot rebuild it, nor a saved model such an imputer; add a
 * factory to {@link Plugins} where that matters.
 */
public final class GaplassoModule extends AbstractModule {
    private final Configuration configuration;

    /** Binds the default pipeline. */
    public GaplassoModule() {
        this(Configuration.empty());
    }

    /** Binds the pipeline of {@code configuration}, which is checked when the pipeline is first needed. */
    public GaplassoModule(Configuration configuration) {
        this.configuration = configuration;
    }

    @Override
    protected void configure() {
        bind(Configuration.class).toInstance(configuration);
        bind(Plugins.class).toProvider(Plugins::onClassPath).in(Scopes.SINGLETON);
        bind(Listener.class).toInstance(new Listener() {});
        bind(Workers.class).toInstance(Workers.of(Runtime.getRuntime().availableProcessors()));

        Provider<Configuration> settings = getProvider(Configuration.class);
        Provider<Plugins> plugins = getProvider(Plugins.class);
        bind(Plan.class)
                .toProvider(() -> Plan.resolve(settings.get(), plugins.get()))
                .in(Scopes.SINGLETON);
        install(new PipelineModule());
    }
}
