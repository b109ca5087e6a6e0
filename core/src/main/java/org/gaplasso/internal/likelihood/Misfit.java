package org.gaplasso.internal.likelihood;

import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;
import org.gaplasso.spi.Family;

/**
 * How far responses lie from a fit: in squares for a number, and otherwise in log-density below the best that each
 * allows. A censored number counts with its expected square.
 */
public final class Misfit implements Tally<FilledBatch, Misfit> {
    private static final long serialVersionUID = 1L;

    /** Stands in for an infinite predictor. */
    private static final double FAR = 40;

    private final Likelihood likelihood;

    /** The weighted sums of 1, y, y², the squared residual and the best log-density. */
    private final double[] sums = new double[5];

    public Misfit(Likelihood likelihood) {
        this.likelihood = likelihood;
    }

    /** Returns the log-density of a response under the predictor that suits it best. */
    public static double bestDensity(Family family, double response, double dispersion) {
        double predictor = family.link(response);
        return family.logDensity(
                        response, Double.isInfinite(predictor) ? Math.copySign(FAR, predictor) : predictor, dispersion)
                .value();
    }

    /** Returns the share of a number's variance that is explained; NaN if it has none. */
    public double rSquared() {
        double total = sums[2] - sums[1] * sums[1] / sums[0];
        return total > 0 ? 1 - sums[3] / total : Double.NaN;
    }

    /** Returns the mean of the best log-densities. */
    public double best() {
        return sums[4] / sums[0];
    }

    @Override
    public Misfit empty() {
        return new Misfit(likelihood);
    }

    @Override
    public void add(FilledBatch batch, Workers workers) {
        RowScores scores = likelihood.scores(batch);
        Response response = batch.batch().response();
        Family family = likelihood.family();
        double origin = likelihood.working().responseOrigin();
        for (int i = 0; i < response.size(); i++) {
            double weight = batch.batch().weights()[i];
            sums[0] += weight;
            if (family.outcome() != Family.Outcome.NUMBER) {
                sums[4] += weight * bestDensity(family, response.outcomes()[i], likelihood.dispersion());
                continue;
            }
            double mean = family.mean(scores.predictors()[i] + origin);
            double total = likelihood.dispersion() + scores.spreads()[i] * scores.spreads()[i];
            Residual residual = Residual.of(response, i, mean, total);
            double value = mean + residual.mean() - origin;
            sums[1] += weight * value;
            sums[2] += weight * (value * value + residual.variance());
            sums[3] += weight * (residual.mean() * residual.mean() + residual.variance());
        }
    }

    @Override
    public void merge(Misfit later) {
        Kernels.addScaled(1, later.sums, sums, sums.length);
    }

    @Override
    public long size() {
        return sums.length;
    }
}
