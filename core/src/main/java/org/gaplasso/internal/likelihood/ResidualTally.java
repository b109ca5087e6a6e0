package org.gaplasso.internal.likelihood;

import java.util.List;
import java.util.TreeMap;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * A histogram of squared residuals by the variance that filling adds to the row. Its bins are about 4% wide, so it
 * stands in for the rows in a likelihood, at a size that does not grow with them.
 */
public final class ResidualTally implements Tally<FilledBatch, ResidualTally> {
    private static final long serialVersionUID = 1L;
    private static final double BINS_PER_E_FOLD = 24;

    /** In standard errors: a link between gaps and residuals that chance gives about one table in 2,000. */
    private static final double LINKED = 3.5;

    private final WorkingUnits working;

    /** In working units. */
    private final LinearFit fit;

    private final double[] anchor;
    /** For each bin the sums of the weight, the weighted fill variance and the weighted squared residual. */
    private final TreeMap<Integer, double[]> sums = new TreeMap<>();
    /** The sums of the weight, the weighted response and its weighted square. */
    private final double[] responseSums = new double[3];

    /** Over the rows that lack no selected term, with m a row's gaps and r its weighted residual, the sums of m·weight, r, m·r, r², m·r², m²·r² and the weight. */
    private final double[] gapSums = new double[7];

    /** Rows of similar fill variance: their share of all weight, and their two weighted means. */
    public record Bin(double share, double fillVariance, double squaredResidual) {}

    /** Takes the variances that filling adds under the {@code anchor}: coefficients in the user's units, at or near the fit. */
    public ResidualTally(WorkingUnits working, LinearFit fit, double[] anchor) {
        this.anchor = anchor;
        this.working = working;
        this.fit = fit;
    }

    public List<Bin> bins() {
        return sums.values().stream()
                .map(sum -> new Bin(sum[0] / responseSums[0], sum[1] / sum[0], sum[2] / sum[0]))
                .toList();
    }

    /** Returns the share of the response's variance that the fit explains; NaN for a constant response. */
    public double rSquared() {
        double total = responseSums[2] - responseSums[1] * responseSums[1] / responseSums[0];
        double unexplained = sums.values().stream().mapToDouble(sum -> sum[2]).sum();
        return total > 0 ? 1 - unexplained / total : Double.NaN;
    }

    /**
     * Returns whether rows with more gaps lie above or below the fit, among those whose residual owes nothing to a fill. A bias
     * of the fit can do that too, which a {@link GapLink} tells apart at the price of a pass.
     */
    public boolean gapsShowInResiduals() {
        double mean = gapSums[0] / gapSums[6];
        double link = gapSums[2] - mean * gapSums[1];
        double variance = gapSums[5] - 2 * mean * gapSums[4] + mean * mean * gapSums[3];
        return variance > 1e-9 * gapSums[5] && link * link > LINKED * LINKED * variance;
    }

    @Override
    public ResidualTally empty() {
        return new ResidualTally(working, fit, anchor);
    }

    @Override
    public void add(FilledBatch filled, Workers workers) {
        Batch batch = filled.batch();
        double[] responses = working.response(batch);
        double[] predictors = working.predict(filled, fit);
        double[] variances = filled.fillVariances(anchor, working);
        int[] gaps = filled.gapCounts();
        for (int i = 0; i < responses.length; i++) {
            double weight = batch.weights()[i];
            double residual = responses[i] - predictors[i];
            double[] sum = bin((int) Math.floor(Math.log(variances[i]) * BINS_PER_E_FOLD));
            sum[0] += weight;
            sum[1] += weight * variances[i];
            sum[2] += weight * residual * residual;
            responseSums[0] += weight;
            responseSums[1] += weight * responses[i];
            responseSums[2] += weight * responses[i] * responses[i];
            if (variances[i] == 0) {
                addGaps(gaps[i], weight, weight * residual);
            }
        }
    }

    private void addGaps(double gaps, double weight, double residual) {
        gapSums[0] += gaps * weight;
        gapSums[1] += residual;
        gapSums[2] += gaps * residual;
        gapSums[3] += residual * residual;
        gapSums[4] += gaps * residual * residual;
        gapSums[5] += gaps * gaps * residual * residual;
        gapSums[6] += weight;
    }

    @Override
    public void merge(ResidualTally later) {
        later.sums.forEach((key, sum) -> Kernels.addScaled(1, sum, bin(key), sum.length));
        Kernels.addScaled(1, later.responseSums, responseSums, responseSums.length);
        Kernels.addScaled(1, later.gapSums, gapSums, gapSums.length);
    }

    private double[] bin(int key) {
        return sums.computeIfAbsent(key, unseen -> new double[3]);
    }

    @Override
    public long size() {
        return 3000;
    }
}
