package org.gaplasso.internal.rows;

import java.util.List;
import java.util.TreeMap;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * A histogram of squared residuals by the variance that filling adds to the row. Its bins are about 4% wide, so it
 * stands in for the rows in a likelihood, at a size that does not grow with them.
 */
public final class ResidualTally implements Tally<FilledBatch, ResidualTally> {
    private static final long serialVersionUID = 1L;
    private static final double BINS_PER_E_FOLD = 24;

    private final WorkingUnits working;
    private final LinearFit fit;
    /** For each bin the sums of the weight, the weighted fill variance and the weighted squared residual. */
    private final TreeMap<Integer, double[]> sums = new TreeMap<>();
    /** The sums of the weight, the weighted response and its weighted square. */
    private final double[] responseSums = new double[3];

    /** Rows of similar fill variance: their share of all weight, and their two weighted means. */
    public record Bin(double share, double fillVariance, double squaredResidual) {}

    public ResidualTally(WorkingUnits working, LinearFit fit) {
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

    @Override
    public ResidualTally empty() {
        return new ResidualTally(working, fit);
    }

    @Override
    public void add(FilledBatch filled, Workers workers) {
        Batch batch = filled.batch();
        double[] residuals = filled.residuals(fit);
        double[] variances = filled.fillVariances(fit, working);
        for (int i = 0; i < residuals.length; i++) {
            double weight = batch.weights()[i];
            double[] sum = bin((int) Math.floor(Math.log(variances[i]) * BINS_PER_E_FOLD));
            sum[0] += weight;
            sum[1] += weight * variances[i];
            sum[2] += weight * residuals[i] * residuals[i];
            double response = batch.response()[i] - working.responseOrigin();
            responseSums[0] += weight;
            responseSums[1] += weight * response;
            responseSums[2] += weight * response * response;
        }
    }

    @Override
    public void merge(ResidualTally later) {
        later.sums.forEach((key, sum) -> Kernels.addScaled(1, sum, bin(key), sum.length));
        Kernels.addScaled(1, later.responseSums, responseSums, responseSums.length);
    }

    private double[] bin(int key) {
        return sums.computeIfAbsent(key, unseen -> new double[3]);
    }

    @Override
    public long size() {
        return 3000;
    }
}
