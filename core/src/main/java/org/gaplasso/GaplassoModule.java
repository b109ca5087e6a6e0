package org.gaplasso;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.gaplasso.internal.wiring.PipelineModule;
import org.gaplasso.numeric.Workers;

/**
 * Puts a singleton {@link Pipeline} in an application's own injector.
 *
 * <p>With {@link com.google.inject.util.Modules#override} the application can replace any of the bindings that it is
 * made from: {@link Configuration}, {@link Plugins}, {@link Listener}, {@link Workers}, the chosen {@link
 * org.gaplasso.spi.Imputer}, {@link org.gaplasso.spi.SparseSolver} and {@link org.gaplasso.spi.Selector}, and the
 * certifiers by name, a {@code Map<String, Certifier>}. A {@link org.gaplasso.spi.Family} that it binds is used for
 * every dataset. A plugin bound directly has no registered name, so a saved configuration cannot rebuild it, nor a saved
 * model such an imputer or family; add a factory to {@link Plugins} where that matters.
 */
public final class GaplassoModule extends AbstractModule {
    private final Configuration configuration;
    private final Provider<Plugins> plugins;
    private final Listener listener;
    private final int threads;

    /** Binds the default pipeline. */
    public GaplassoModule() {
        this(Configuration.empty());
    }

    /** Binds the pipeline of {@code configuration}, which is checked when the pipeline is first needed. */
    public GaplassoModule(Configuration configuration) {
        this(
                configuration,
                Plugins::onClassPath,
                new Listener() {},
                Runtime.getRuntime().availableProcessors());
    }

    GaplassoModule(Configuration configuration, Provider<Plugins> plugins, Listener listener, int threads) {
        this.configuration = configuration;
        this.plugins = plugins;
        this.listener = listener;
        this.threads = threads;
    }

    @Override
    protected void configure() {
        bind(Configuration.class).toInstance(configuration);
        bind(Plugins.class).toProvider(plugins).in(Scopes.SINGLETON);
        bind(Listener.class).toInstance(listener);
        bind(Workers.class).toInstance(Workers.of(threads));
        install(new PipelineModule());
    }
}
