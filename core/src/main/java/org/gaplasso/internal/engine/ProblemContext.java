package org.gaplasso.internal.engine;

import java.util.List;
import java.util.function.Supplier;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/** One problem of a run, as a plugin sees it. */
class ProblemContext implements FitContext {
    private final Run run;
    private final LassoProblem problem;
    private final double effectiveRows;
    private final Supplier<Dataset> data;

    ProblemContext(Run run, FilledTable table, LassoProblem problem, Supplier<Dataset> data) {
        this.run = run;
        this.problem = problem;
        this.effectiveRows = table.effectiveRows(problem.rows());
        this.data = data;
    }

    @Override
    public LassoProblem problem() {
        return problem;
    }

    @Override
    public double effectiveRows() {
        return effectiveRows;
    }

    @Override
    public Solution solve(LassoProblem any, double lambda) {
        return run.solving().solve(any, lambda, run.quiet());
    }

    @Override
    public List<Solution> path(LassoProblem any, double[] lambdas, int maxFeatures) {
        return run.solving().path(any, lambdas, maxFeatures, run.quiet());
    }

    @Override
    public Dataset data() {
        return data.get();
    }

    @Override
    public long seed() {
        return run.seed();
    }

    @Override
    public Workers workers() {
        return run.workers();
    }

    @Override
    public String featureName(int index) {
        return run.featureName(index);
    }

    @Override
    public void notice(Notice notice) {
        run.notice(notice);
    }

    @Override
    public void progress(String task, long done, long total) {
        run.progress(task, done, total);
    }
}
