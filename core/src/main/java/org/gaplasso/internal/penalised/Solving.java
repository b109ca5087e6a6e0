package org.gaplasso.internal.penalised;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;
import org.gaplasso.spi.SparseSolver;

/** Every call to the solver passes through here, so that no bad or unfinished solution goes unnoticed. */
public final class Solving {
    private final Named<SparseSolver> solver;
    private final Blame blame;
    private final AtomicLong solved = new AtomicLong();
    private final AtomicLong unfinished = new AtomicLong();
    private final AtomicLong unfinishedSearches = new AtomicLong();

    public Solving(Named<SparseSolver> solver) {
        this.solver = solver;
        this.blame = solver.blame();
    }

    public Solution solve(LassoProblem given, double lambda, double[] start, PluginContext context) {
        LassoProblem problem = given.hasColumns() || solver.distributable() ? given : ProblemForms.withColumns(given);
        Solution solution = blame.call(() -> solver.plugin().solve(problem, lambda, start, context));
        check(solution, problem, lambda);
        return solution;
    }

    public List<Solution> path(LassoProblem problem, double[] lambdas, int maxFeatures, PluginContext context) {
        List<Solution> path =
                blame.call(() -> List.copyOf(solver.plugin().path(problem, lambdas.clone(), maxFeatures, context)));
        boolean stoppedByRule = !path.isEmpty() && path.get(path.size() - 1).support().length > maxFeatures;
        if (path.size() > lambdas.length || (path.size() < lambdas.length && !stoppedByRule)) {
            throw blame.broken("returned " + path.size() + " solutions for " + lambdas.length + " values of λ");
        }
        for (int step = 0; step < path.size(); step++) {
            check(path.get(step), problem, lambdas[step]);
        }
        return path;
    }

    private void check(Solution solution, LassoProblem problem, double lambda) {
        if (solution.lambda() != lambda && !Double.isNaN(lambda)) {
            throw blame.broken("answered for λ = " + solution.lambda() + " when asked for " + lambda);
        }
        blame.requireFinite(solution.coefficients(), problem.features(), "coefficients");
        solved.incrementAndGet();
        if (solution.status() != Solution.Status.CONVERGED) {
            unfinished.incrementAndGet();
        }
    }

    /** Counts a search that ran out of steps, or got stuck, around the solver. */
    void countUnfinished() {
        unfinishedSearches.incrementAndGet();
    }

    /** Returns whether every problem so far was solved. */
    public boolean allConverged() {
        return unfinished.get() == 0 && unfinishedSearches.get() == 0;
    }

    /** Returns the warning that is due, if any, given the solution that was finally chosen. */
    public Optional<Notice> warning(Solution chosen, LassoProblem problem) {
        boolean chosenFinished = chosen.status() == Solution.Status.CONVERGED;
        if (unfinished.get() == 0 && unfinishedSearches.get() > 0) {
            return Optional.of(Notice.warning(
                    "not-converged",
                    "The penalised likelihood did not converge at " + unfinishedSearches
                            + " values of λ, "
                            + (chosenFinished ? "though it did at the chosen one" : "the chosen one among them")
                            + ". That happens where a small penalty lets the model fit the rows almost perfectly. Keep to larger ones: "
                            + "raise selector.min-ratio, or selector.lambda."));
        }
        if (unfinished.get() == 0 && chosenFinished) {
            return Optional.empty();
        }
        String reported = chosenFinished
                ? "though not on the one at the chosen λ"
                : String.format(
                        Locale.ROOT,
                        "and left a duality gap of %.2g at the chosen λ%s",
                        chosen.dualityGap(),
                        allowed(problem));
        return Optional.of(Notice.warning(
                "not-converged",
                "The " + blame.label() + " did not converge on " + unfinished + " of " + solved + " problems, "
                        + reported + ". Allow it more iterations, or choose another solver."));
    }

    /** Says what gap would have done, if the solver has the usual option for that. */
    private String allowed(LassoProblem problem) {
        return solver.options().get("tolerance") instanceof Double tolerance
                ? String.format(
                        Locale.ROOT, ", where its tolerance allows %.2g", tolerance * problem.responseMeanSquare() / 2)
                : "";
    }
}
