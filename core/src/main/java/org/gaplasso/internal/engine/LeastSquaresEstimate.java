package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gaplasso.internal.likelihood.Baseline;
import org.gaplasso.internal.likelihood.GapLink;
import org.gaplasso.internal.likelihood.LeastSquares;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.likelihood.NoiseEstimate;
import org.gaplasso.internal.likelihood.ResidualTally;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.internal.rows.Partition;
import org.gaplasso.internal.rows.Products;

/**
 * An estimate for a normal response, which needs no steps: only the noise is left to estimate.
 *
 * @param fit in working units
 */
record LeastSquaresEstimate(
        FilledTable table, LinearFit fit, LeastSquares weighting, NoiseEstimate noise, ResidualTally residuals)
        implements Estimate {

    /** A relative change in what the gaps count for beside the noise, too small to matter. */
    private static final double SAME_WEIGHTS = 0.1;

    /** Returns the estimate before any selection, under which rows have the user's weights alone. */
    static LeastSquaresEstimate start(FilledTable table) {
        LinearFit none = LinearFit.empty(table.working().width());
        Noise unknown = new Noise(1, 0);
        return new LeastSquaresEstimate(
                table,
                none,
                LeastSquares.plain(table.working()),
                new NoiseEstimate(unknown, unknown, false),
                new ResidualTally(table.working(), none, none.coefficients()));
    }

    /** Returns the estimate at a fit to the problem that this one poses. */
    LeastSquaresEstimate after(LinearFit chosen) {
        double[] anchor = weighting.anchorFor(table.working().toUser(chosen).coefficients());
        ResidualTally left = table.filled().tally(new ResidualTally(table.working(), chosen, anchor));
        NoiseEstimate next = NoiseEstimate.of(
                left.bins(), table.rows().count(), chosen.support().length + 1, weighting.byReliability());
        LeastSquares weights = new LeastSquares(table.working(), anchor, next.fitted());
        return new LeastSquaresEstimate(table, chosen, weights, next, left);
    }

    /** Returns this estimate as the basis of a round on other rows of the same terms. */
    LeastSquaresEstimate on(FilledTable other) {
        return new LeastSquaresEstimate(other, fit, weighting, noise, residuals);
    }

    boolean gapsDependOnResponse() {
        return residuals.gapsShowInResiduals()
                && table.filled()
                        .tally(new GapLink(table.working(), fit.support(), weighting.anchor()))
                        .exists();
    }

    /** Returns whether rows would get other weights than they had under {@code before}. */
    boolean changesWeightsOf(LeastSquaresEstimate before) {
        return noise.fitted().base() > 0 && (noise.anyFilled() || before.weighting.byReliability());
    }

    /** Returns whether rows would get about the weights that they had under {@code before}. */
    boolean keepsWeightsOf(LeastSquaresEstimate before) {
        Noise now = weighting.noise();
        Noise then = before.weighting.noise();
        double change = now.fillFactor() / now.base() / (then.fillFactor() / then.base());
        return Arrays.equals(weighting.anchor(), before.weighting.anchor())
                && Math.abs(Math.log(change)) < SAME_WEIGHTS;
    }

    @Override
    public Likelihood likelihood() {
        double dispersion = Math.max(noise.fitted().base(), FamilyEstimate.leastNoise(table));
        return new Likelihood(table.family().plugin(), table.working(), fit, dispersion, new double[0], Baseline.NONE);
    }

    @Override
    public ScaledProblem pose() {
        return pose(table.products(weighting, Partition.whole()).get(0));
    }

    @Override
    public ScaledProblem pose(Products some) {
        return ScaledProblem.of(some, table);
    }

    @Override
    public OptionalDouble errorVariance() {
        return OptionalDouble.empty();
    }

    @Override
    public ResponseScale scale() {
        return new ResponseScale(
                table.family().name(), table.family().plugin(), noise.forNewRows(), 0, OptionalDouble.empty());
    }

    @Override
    public double explained() {
        return residuals.rSquared();
    }
}
