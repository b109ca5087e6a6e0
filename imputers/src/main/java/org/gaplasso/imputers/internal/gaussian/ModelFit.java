package org.gaplasso.imputers.internal.gaussian;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.imputers.internal.RowSample;
import org.gaplasso.imputers.internal.gaussian.GaussianImputer.Covariance;
import org.gaplasso.spi.PluginContext;

/** Chooses a model on a sample of the rows, then fits the winner to as many rows as can still improve it. */
record ModelFit(GaussianImputer settings, Matrix table, Units units, Effort effort, PluginContext context) {
    private static final int HELD_OUT_ONE_IN = 5;
    /** A full covariance costs the cube of a row's gaps, so it is tried unasked only up to this width. */
    private static final int WIDEST_AUTO_FULL = 400;

    private static final int MOST_FACTORS = 32;
    /** Where a full covariance can take up the rest, more factors in its target cost more than they give. */
    private static final int MOST_FACTORS_IN_TARGET = 12;

    private static final int INDICATORS_ONE_IN = 4;

    /** A model, the shrinkage of a full covariance, and whether EM had settled. */
    record Outcome(Gaussian model, Optional<Shrinkage> shrinkage, Tails tails, boolean converged) {}

    Outcome run(int[] categories, Random random) {
        int[] searched = RowSample.draw(table, effort.searchRows(), effort.searchRows() / 10, random);
        Sample training = sample(every(searched, false));
        HeldOut heldOut = HeldOut.of(RowSample.of(table, every(searched, true)), units, categories);
        ModelSearch search =
                new ModelSearch(training, heldOut, effort, settings.maxIterations(), random, context.workers());
        int p = table.columns();
        boolean onlyFull = settings.covariance() == Covariance.FULL;
        boolean tryFull =
                onlyFull || (settings.covariance() == Covariance.AUTO && p <= WIDEST_AUTO_FULL && p < training.size());
        int mostFactors =
                Math.min(tryFull ? MOST_FACTORS_IN_TARGET : MOST_FACTORS, Math.min(p - 1, training.size() / 3));
        ModelSearch.Candidate<FactorModel> factors = settings.rank()
                .map(given -> search.withRank(Math.min(given, p)))
                .orElseGet(() -> search.bestRank(mostFactors));
        context.progress(GaussianImputer.TASK, 1, 3);
        Optional<FullEm.Outcome> full = tryFull
                ? search.bestFull(factors.model(), onlyFull ? Double.POSITIVE_INFINITY : factors.error())
                : Optional.empty();
        context.progress(GaussianImputer.TASK, 2, 3);
        Sample sample = sample(RowSample.draw(table, effort.fitRows(), random));
        Fitted fitted = full.isPresent() ? finish(full.get(), sample) : finish(factors.model(), sample);
        // A row of rare levels is far from the mean, but no less sure of its gaps for that.
        boolean mostlyNumbers =
                IntStream.of(categories).filter(first -> first >= 0).count() * INDICATORS_ONE_IN <= p;
        Tails tails = mostlyNumbers ? Tails.of(fitted.model, training, context.workers()) : Tails.NORMAL;
        return new Outcome(fitted.model, full.map(FullEm.Outcome::shrinkage), tails, fitted.converged);
    }

    private record Fitted(Gaussian model, boolean converged) {}

    private Fitted finish(FactorModel chosen, Sample sample) {
        FactorEm.Outcome outcome =
                new FactorEm(sample, context.workers()).run(chosen, effort.slack(), settings.maxIterations());
        return new Fitted(outcome.model(), outcome.converged());
    }

    private Fitted finish(FullEm.Outcome chosen, Sample sample) {
        Shrinkage shrinkage = chosen.shrinkage();
        FullEm.Outcome outcome = new FullEm(Completion.of(sample, context.workers()))
                .run(chosen.model(), shrinkage, effort.slack(), settings.maxIterations());
        if (sample.size() == table.rows() || effort.stepsOnAllRows() == 0) {
            return new Fitted(outcome.model(), outcome.converged());
        }
        // The error of a sample's covariance is the same in every row, so in a much taller table it would stand out of
        // the noise as false features. A few steps over all rows remove most of it.
        FullEm onAll = new FullEm(Completion.inChunks(table.rows(), this::sample, context.workers()));
        return new Fitted(
                onAll.run(outcome.model(), shrinkage, effort.slack(), effort.stepsOnAllRows())
                        .model(),
                outcome.converged());
    }

    private static int[] every(int[] rows, boolean heldOut) {
        return IntStream.range(0, rows.length)
                .filter(at -> (at % HELD_OUT_ONE_IN == 1) == heldOut)
                .map(at -> rows[at])
                .toArray();
    }

    private Sample sample(int[] rows) {
        return Sample.of(RowSample.of(table, rows), units);
    }
}
