package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.gaplasso.Listener;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.penalised.Solving;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.PluginContext;

/** One use of a pipeline: its plan and threads, and where its notices go. */
record Run(
        Plan plan,
        Workers workers,
        List<String> names,
        Listener listener,
        List<Notice> notices,
        Solving solving,
        boolean isFold)
        implements PluginContext {
    static Run start(Plan plan, Listener listener, Workers workers) {
        return new Run(plan, workers, List.of(), listener, new ArrayList<>(), new Solving(plan.solver()), false);
    }

    Run withNames(List<String> featureNames) {
        return new Run(plan, workers, featureNames, listener, notices, solving, isFold);
    }

    /** Returns this run with notices and progress kept from the user. A solver's failures still count. */
    Run quiet() {
        return new Run(plan, workers, names, new Listener() {}, new ArrayList<>(), solving, isFold);
    }

    /** Returns this run for work that serves only to score held-out rows. */
    Run forFold() {
        return new Run(plan, workers, names, new Listener() {}, new ArrayList<>(), solving, true);
    }

    /** Returns this run with progress shown, but notices only collected. */
    Run holdingNotices() {
        Listener progressOnly = new Listener() {
            @Override
            public void progress(String task, long done, long total) {
                Run.this.progress(task, done, total);
            }
        };
        return new Run(plan, workers, names, progressOnly, new ArrayList<>(), solving, isFold);
    }

    /** Returns this run, quietly, for rows without gaps, from which no imputer need learn. */
    Run forCompleteRows() {
        return new Run(plan.withImputer(Filler.NO_IMPUTER), workers, names, listener, notices, solving, isFold).quiet();
    }

    Run withSeed(long seed) {
        return new Run(plan.withSeed(seed), workers, names, listener, notices, solving, isFold);
    }

    /** Returns whether the user has been told something whose code ends so. */
    boolean hasNotice(String ending) {
        synchronized (notices) {
            return notices.stream().anyMatch(notice -> notice.code().endsWith(ending));
        }
    }

    @Override
    public long seed() {
        return plan.seed();
    }

    @Override
    public String featureName(int index) {
        return names.get(index);
    }

    @Override
    public void notice(Notice notice) {
        synchronized (notices) {
            // A record's own equals is generated when first called, which would slow the start of most runs.
            if (notices.stream()
                    .noneMatch(told ->
                            told.code().equals(notice.code()) && told.message().equals(notice.message()))) {
                notices.add(notice);
                listener.notice(notice);
            }
        }
    }

    @Override
    public void progress(String task, long done, long total) {
        synchronized (notices) {
            listener.progress(task, done, total);
        }
    }
}
