package org.gaplasso.imputers.internal.gaussian;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.imputers.internal.RowSample;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.PluginContext;

/** Chooses a model on a sample of the rows, then fits the winner to as many rows as can still improve it. */
record GaussianImputer(Covariance covariance, Optional<Integer> rank, int maxIterations) implements Imputer {
    enum Covariance {
        AUTO,
        FULL,
        FACTOR
    }

    private static final String TASK = "learning to fill";
    private static final int CHUNK_ROWS = 2048;
    private static final int HELD_OUT_ONE_IN = 5;
    /** A full covariance costs the cube of a row's gaps, so it is tried unasked only up to this width. */
    private static final int WIDEST_AUTO_FULL = 400;

    private static final int WIDEST_FULL = 2000;
    private static final int MOST_FACTORS = 32;
    /** Where a full covariance can take up the rest, more factors in its target cost more than they give. */
    private static final int MOST_FACTORS_IN_TARGET = 12;

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        if (covariance == Covariance.FULL && features.columns() > WIDEST_FULL) {
            throw new InputException(
                    "A full covariance of " + features.columns() + " columns is too large: the limit is " + WIDEST_FULL
                            + ". Set imputer.covariance to factor or auto.");
        }
        Units units = Units.of(features, context.workers());
        if (features.rows() < 2) {
            return new FittedGaussian(
                    units, FactorModel.independent(features.columns()), Tails.NORMAL, Optional.empty());
        }
        Random random = new Random(context.seed());
        context.progress(TASK, 0, 3);
        Effort effort = Effort.of(features, context.isFold());
        int[] searched = RowSample.draw(features, effort.searchRows(), effort.searchRows() / 10, random);
        Sample training = sample(features, units, every(searched, false));
        Choice choice = choose(
                new ModelSearch(
                        training,
                        HeldOut.of(
                                RowSample.of(features, every(searched, true)),
                                units,
                                Indicators.categories(RowSample.of(features, searched))),
                        effort,
                        maxIterations,
                        random,
                        context.workers()),
                context);
        context.progress(TASK, 2, 3);
        Sample sample = sample(features, units, RowSample.draw(features, effort.fitRows(), random));
        Gaussian model = finish(choice, features, units, sample, effort, context);
        context.progress(TASK, 3, 3);
        return new FittedGaussian(
                units,
                model,
                Tails.of(model, training, context.workers()),
                Optional.of(new Learner(choice.full.map(FullEm.Outcome::shrinkage))));
    }

    private record Choice(FactorModel factors, Optional<FullEm.Outcome> full) {}

    private Choice choose(ModelSearch search, PluginContext context) {
        int p = search.training().width();
        int rows = search.training().size();
        boolean tryFull =
                covariance == Covariance.FULL || (covariance == Covariance.AUTO && p <= WIDEST_AUTO_FULL && p < rows);
        int mostFactors = Math.min(tryFull ? MOST_FACTORS_IN_TARGET : MOST_FACTORS, Math.min(p - 1, rows / 3));
        ModelSearch.Candidate<FactorModel> factors =
                rank.map(given -> search.withRank(Math.min(given, p))).orElseGet(() -> search.bestRank(mostFactors));
        context.progress(TASK, 1, 3);
        double errorToBeat = covariance == Covariance.FULL ? Double.POSITIVE_INFINITY : factors.error();
        return new Choice(factors.model(), tryFull ? search.bestFull(factors.model(), errorToBeat) : Optional.empty());
    }

    private Gaussian finish(
            Choice choice, Matrix features, Units units, Sample sample, Effort effort, PluginContext context) {
        if (choice.full.isEmpty()) {
            FactorEm.Outcome outcome =
                    new FactorEm(sample, context.workers()).run(choice.factors, effort.slack(), maxIterations);
            warnUnless(outcome.converged(), context);
            return outcome.model();
        }
        Shrinkage shrinkage = choice.full.get().shrinkage();
        FullEm.Outcome outcome = new FullEm(Completion.of(sample, context.workers()))
                .run(choice.full.get().model(), shrinkage, effort.slack(), maxIterations);
        warnUnless(outcome.converged(), context);
        if (sample.size() == features.rows() || effort.stepsOnAllRows() == 0) {
            return outcome.model();
        }
        // The error of a sample's covariance is the same in every row, so in a much taller table it would stand out of
        // the noise as false features. A few steps over all rows remove most of it.
        int rows = features.rows();
        Completion onAll = new Completion(
                (rows + CHUNK_ROWS - 1) / CHUNK_ROWS,
                chunk -> sample(
                        features,
                        units,
                        IntStream.range(chunk * CHUNK_ROWS, Math.min(rows, (chunk + 1) * CHUNK_ROWS))
                                .toArray()),
                context.workers());
        return new FullEm(onAll)
                .run(outcome.model(), shrinkage, effort.slack(), effort.stepsOnAllRows())
                .model();
    }

    private void warnUnless(boolean converged, PluginContext context) {
        if (!converged) {
            context.notice(Notice.warning(
                    "imputer-not-converged",
                    "The gaussian imputer was still improving after " + maxIterations
                            + " EM steps. Raise imputer.max-iterations."));
        }
    }

    private static int[] every(int[] rows, boolean heldOut) {
        return IntStream.range(0, rows.length)
                .filter(at -> (at % HELD_OUT_ONE_IN == 1) == heldOut)
                .map(at -> rows[at])
                .toArray();
    }

    private static Sample sample(Matrix features, Units units, int[] rows) {
        return Sample.of(RowSample.of(features, rows), units);
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return FittedGaussian.restore(state, columns);
    }
}
