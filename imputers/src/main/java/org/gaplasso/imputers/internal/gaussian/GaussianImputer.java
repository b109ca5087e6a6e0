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

/** Chooses the margins, draws any censored cells, and fits a Gaussian model to the latent variables. */
record GaussianImputer(Covariance covariance, Optional<Integer> rank, int maxIterations, MarginChoice.Kind margins)
        implements Imputer {
    enum Covariance {
        AUTO,
        FULL,
        FACTOR
    }

    static final String TASK = "learning to fill";

    private static final int WIDEST_FULL = 2000;

    @Override
    public FittedImputer fit(Matrix features, PluginContext context) {
        if (covariance == Covariance.FULL && features.columns() > WIDEST_FULL) {
            throw new InputException(
                    "A full covariance of " + features.columns() + " columns is too large: the limit is " + WIDEST_FULL
                            + ". Set imputer.covariance to factor or auto.");
        }
        Units plain = Units.of(features, context.workers());
        if (features.rows() < 2) {
            return new FittedGaussian(
                    plain, FactorModel.independent(features.columns()), Tails.NORMAL, Optional.empty());
        }
        context.progress(TASK, 0, 3);
        Effort effort = Effort.of(features, context.isFold());
        boolean censored = anyCensored(features);
        // What lies beyond a limit rests on the shape of the margin, which takes more rows to tell.
        int marginRows = censored ? 2 * effort.searchRows() : effort.searchRows() / 2;
        Matrix sample = RowSample.of(
                features, RowSample.draw(features, marginRows, marginRows / 10, new Random(~context.seed())));
        int[] categories = Indicators.categories(sample);
        MarginChoice choice = new MarginChoice(margins, features, sample, categories, context);
        Units warped = choice.warped(plain);
        Random random = new Random(context.seed());
        ModelFit fit = censored
                ? new ModelFit(
                        this,
                        drawn(features, warped, effort, random, context),
                        Units.standard(features.columns()),
                        effort,
                        context)
                : new ModelFit(this, features, warped, effort, context);
        ModelFit.Outcome outcome = fit.run(categories, random);
        if (!outcome.converged()) {
            context.notice(Notice.warning(
                    "imputer-not-converged",
                    "The gaussian imputer was still improving after " + maxIterations
                            + " EM steps. Raise imputer.max-iterations."));
        }
        Units units = choice.levelled(warped, outcome.model());
        choice.notice(units).ifPresent(context::notice);
        context.progress(TASK, 3, 3);
        return new FittedGaussian(
                units,
                outcome.model(),
                outcome.tails(),
                censored ? Optional.empty() : Optional.of(new Learner(outcome.shrinkage())));
    }

    private static boolean anyCensored(Matrix table) {
        return table.hasLimits()
                && IntStream.range(0, table.columns())
                        .anyMatch(j -> IntStream.range(0, table.rows()).anyMatch(row -> table.isCensored(row, j)));
    }

    private static Matrix drawn(Matrix table, Units units, Effort effort, Random random, PluginContext context) {
        Matrix sample = RowSample.of(table, RowSample.draw(table, effort.fitRows(), random));
        return CensoredCells.drawn(sample, units, effort.draws(), random, context.workers());
    }

    @Override
    public FittedImputer restore(ImputerState state, int columns) {
        return FittedGaussian.restore(state, columns);
    }

    @Override
    public boolean usesLimits() {
        return true;
    }
}
