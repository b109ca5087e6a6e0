package org.gaplasso.internal.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.penalised.Loss;
import org.gaplasso.internal.penalised.ProximalNewton;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FitContext;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/** One problem of a run, as a plugin sees it. */
class ProblemContext implements FitContext {
    private final Run run;
    private final Estimate basis;
    private final LassoProblem problem;
    private final Supplier<Dataset> data;

    ProblemContext(Run run, Estimate basis, LassoProblem problem, Supplier<Dataset> data) {
        this.run = run;
        this.basis = basis;
        this.problem = problem;
        this.data = Suppliers.memoize(data::get);
    }

    /**
     * Returns the elastic net's ridge for each unit of the Lasso's penalty. As in glmnet, a number's ridge is that of the
     * standardised response, so that its unit does not matter.
     */
    static double ridgeRatio(FilledTable table) {
        double lassoShare = table.run().plan().general().find(Plan.L1_RATIO).orElse(1.0);
        double spread = table.columns().response().standardDeviation();
        boolean hasUnit = table.family().plugin().outcome() == Family.Outcome.NUMBER && spread > 0;
        return (1 - lassoShare) / lassoShare / (hasUnit ? spread : 1);
    }

    /** Returns the search that minimises a loss under a problem's penalty. */
    ProximalNewton search(Loss loss, double[] start, LassoProblem penalised) {
        return new ProximalNewton(loss, start, penalised, ridgeRatio(basis.table()), run.solving(), run.quiet());
    }

    private Optional<ProximalNewton> elasticNet(LassoProblem any) {
        return ridgeRatio(basis.table()) > 0
                ? Optional.of(search(Loss.of(any), new double[any.features() + 1], any))
                : Optional.empty();
    }

    @Override
    public LassoProblem problem() {
        return problem;
    }

    @Override
    public double effectiveRows() {
        return basis.table()
                .effectiveRows(Math.min(problem.rows(), basis.table().rows().count()));
    }

    @Override
    public OptionalDouble errorVariance() {
        return basis.errorVariance();
    }

    @Override
    public Solution solve(LassoProblem any, double lambda) {
        return elasticNet(any).map(search -> search.solve(lambda)).orElseGet(() -> run.solving()
                .solve(any, lambda, new double[any.features()], run.quiet()));
    }

    @Override
    public List<Solution> path(LassoProblem any, double[] lambdas, int maxFeatures) {
        return quadraticPath(any, lambdas, maxFeatures);
    }

    @Override
    public List<Solution> quadraticPath(LassoProblem any, double[] lambdas, int maxFeatures) {
        return elasticNet(any).map(search -> search.path(lambdas, maxFeatures)).orElseGet(() -> run.solving()
                .path(any, lambdas, maxFeatures, run.quiet()));
    }

    @Override
    public boolean hasIntercept() {
        return basis.table().hasIntercept();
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
    public boolean isFold() {
        return run.isFold();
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
