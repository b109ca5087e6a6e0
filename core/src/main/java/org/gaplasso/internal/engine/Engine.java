package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.Configuration;
import org.gaplasso.Listener;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.LocalRows;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Imputer;

/** The one implementation of {@link Pipeline}. */
public record Engine(Plan plan, Listener listener, Workers workers) implements Pipeline {
    @Override
    public Result fit(Dataset data) {
        List<Notice> guesses = new ArrayList<>();
        Dataset grouped =
                plan.general().find(Plan.GUESS_GROUPS).orElse(false) ? GroupGuess.of(data, guesses::add) : data;
        return fit(Input.of(grouped, workers), guesses);
    }

    /** Fits rows that may be anywhere, and reports what was guessed in reading them. */
    public Result fit(Input input, List<Notice> guesses) {
        Run run = Run.start(plan, listener, workers);
        input.notices().forEach(run::notice);
        guesses.forEach(run::notice);
        Prepared offered = Prepared.of(input, run);
        Prepared prepared = KeptRows.of(input, run)
                .map(kept -> Prepared.of(kept, run.quiet()))
                .orElse(offered);
        prepared.columns().notices().forEach(run::notice);
        noteUnusedLimits(prepared.columns(), run);
        Run aside = Run.start(plan, new Listener() {}, workers);
        // The two share nothing, and much of each runs on one thread.
        Both<FitResult, Optional<Result.HeldOut>> found = Both.of(
                () -> FitResult.of(prepared, Fitted.of(prepared.fill(run), prepared.logsTarget())),
                () -> plan.scoresHeldOut() ? HeldOutRuns.of(offered, aside) : Optional.empty(),
                workers);
        aside.notices().forEach(run::notice);
        if (!aside.solving().allConverged() && run.solving().allConverged()) {
            run.notice(
                    Notice.warning(
                            "not-converged",
                            "The " + plan.solver().blame().label()
                                    + " did not converge in a fit behind the held-out score. Allow it more iterations, or choose another solver."));
        }
        return found.first().with(found.second(), run.notices());
    }

    @Override
    public Matrix impute(List<String> names, Matrix features) {
        Named<Family> any = plan.families().orUsualFor(Family.Outcome.NUMBER);
        Completion filling =
                (rows, columns, run) -> List.of(FilledTable.of(rows, any, columns, new double[names.size()], run)
                        .filledValues());
        return completed(names, features, filling).get(0);
    }

    @Override
    public List<Matrix> draw(List<String> names, Matrix features, int count) {
        if (count < 1) {
            throw new InputException("The number of draws is " + count + ". Ask for at least 1.");
        }
        if (Copies.wanted(Run.start(plan, listener, workers)) == 0) {
            throw new InputException("The " + plan.imputer().blame().label()
                    + " gives one fill and no draws. Use --preset multiple-imputation, and no other imputer.");
        }
        return completed(
                names,
                features,
                (rows, columns, run) -> Copies.draw(
                        rows.all().values().selectColumns(columns.usable()),
                        count,
                        run.withNames(columns.usableNames())));
    }

    private interface Completion {
        List<Matrix> ofUsable(LocalRows rows, Columns columns, Run run);
    }

    /** Returns each completion of the usable columns, back among the others and in the table's own units. */
    private List<Matrix> completed(List<String> names, Matrix features, Completion completion) {
        List<Feature> named = names.stream().map(Feature::numeric).toList();
        LocalRows raw = LocalRows.of(Dataset.of(named, features, "", new double[features.rows()]), workers);
        // Only the columns at hand are logged: the configuration may also name the target of a fit.
        Derivation logs = new Derivation(
                plan.general().find(Plan.LOG).orElse(List.of()).stream()
                        .flatMapToInt(
                                name -> Arrays.stream(NameMatch.of(name, names.size(), j -> List.of(names.get(j)))))
                        .sorted()
                        .distinct()
                        .toArray(),
                new int[0]);
        logs.requireLogarithms(features, named);
        LocalRows rows = raw.map(batch -> batch.derive(logs));
        Columns columns = Columns.of(named, named.size(), "", rows.tally(new ColumnTally(named.size())));
        Run run = Run.start(plan, listener, workers);
        List<String> empty = columns.namesWhere(column -> column.count() == 0);
        if (!empty.isEmpty()) {
            run.notice(Notice.info("empty-columns", "Never observed, so left unfilled: " + Columns.list(empty) + "."));
        }
        noteUnusedLimits(columns, run);
        Filler others = columns.filler(Filler.nothingToFill());
        return completion.ofUsable(rows, columns, run).stream()
                .map(cells -> logs.restored(features, others.widen(rows.all().values(), cells)))
                .toList();
    }

    private void noteUnusedLimits(Columns columns, Run run) {
        Named<Imputer> imputer = plan.imputer();
        if (columns.censoredCells() > 0 && !imputer.blame().call(imputer.plugin()::usesLimits)) {
            run.notice(Notice.warning(
                    "limits-unused",
                    "The " + imputer.blame().label() + " cannot use limits, so it takes the " + columns.censoredCells()
                            + " censored cells for plain gaps, and a fill that crosses its limit is moved back to it."
                            + " That biases the fit: use --imputer gaussian."));
        }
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
