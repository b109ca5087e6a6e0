package org.gaplasso.internal.engine;

import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.numeric.Workers;

/** The one implementation of {@link Pipeline}. */
public record Engine(Plan plan, Listener listener, Workers workers) implements Pipeline {
    @Override
    public Result fit(Dataset data) {
        return fit(Input.of(data, workers));
    }

    /** Fits rows that may be anywhere. */
    public Result fit(Input input) {
        Run run = Run.start(plan, listener, workers);
        input.notices().forEach(run::notice);
        double[] penalties = Penalties.of(plan, input.features());
        Columns columns = Columns.of(input.features(), input.target(), input.rows());
        columns.notices(input.target()).forEach(run::notice);
        Fit fit = Fit.of(FilledTable.of(input.rows(), columns, penalties, run));
        return FitResult.of(input, fit);
    }

    @Override
    public Matrix impute(List<String> names, Matrix features) {
        List<Feature> named = names.stream().map(Feature::numeric).toList();
        LocalRows rows = LocalRows.of(Dataset.of(named, features, "", new double[features.rows()]), workers);
        Columns columns = Columns.of(named, "", rows);
        Run run = Run.start(plan, listener, workers);
        List<String> empty = columns.namesWhere(column -> column.count() == 0);
        if (!empty.isEmpty()) {
            run.notice(Notice.info("empty-columns", "Never observed, so left unfilled: " + Columns.list(empty) + "."));
        }
        FilledTable table = FilledTable.of(rows, columns, new double[names.size()], run);
        return table.filler().widen(features, table.filledValues());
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
