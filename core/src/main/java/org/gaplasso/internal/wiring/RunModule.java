package org.gaplasso.internal.wiring;

import com.google.inject.AbstractModule;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.engine.Engine;
import org.gaplasso.numeric.Workers;

/** The bindings behind {@link Pipeline.Builder}. */
public final class RunModule extends AbstractModule {
    private final Plan plan;
    private final Listener listener;
    private final Workers workers;

    public RunModule(Plan plan, Listener listener, Workers workers) {
        this.plan = plan;
        this.listener = listener;
        this.workers = workers;
    }

    @Override
    protected void configure() {
        bind(Pipeline.class).toProvider(() -> new Engine(plan, listener, workers));
    }
}
