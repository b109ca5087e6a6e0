package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.numeric.Workers;

/** The one implementation of {@link Pipeline}. */
public record Engine(Plan plan, Listener listener, Workers workers) implements Pipeline {
    @Override
    public Result fit(Dataset data) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Matrix impute(List<String> names, Matrix features) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Configuration configuration() {
        return plan.effective(Map.of());
    }

    @Override
    public Pipeline withSeed(long seed) {
        return new Engine(plan.withSeed(seed), listener, workers);
    }
}
