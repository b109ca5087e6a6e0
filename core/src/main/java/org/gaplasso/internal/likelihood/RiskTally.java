package org.gaplasso.internal.likelihood;

import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/** Sums the rows' relative hazards by the last time at which they were at risk. */
final class RiskTally implements Tally<FilledBatch, RiskTally> {
    private static final long serialVersionUID = 1L;

    private final Likelihood likelihood;

    /** Empty until something is added, so that an empty tally is cheap to send. */
    private double[] risks = new double[0];

    RiskTally(Likelihood likelihood) {
        this.likelihood = likelihood;
    }

    Baseline baseline() {
        return likelihood.baseline().fittedTo(risks);
    }

    @Override
    public RiskTally empty() {
        return new RiskTally(likelihood);
    }

    /** A row with gaps has its expected hazard given its own fate, which makes the update a step of EM. */
    @Override
    public void add(FilledBatch batch, Workers workers) {
        Baseline baseline = likelihood.baseline();
        int[] last = baseline.lastAtRisk(batch);
        double[] predictors = likelihood.predictors(batch);
        double[] spreads = likelihood.spreads(batch);
        double[] events = batch.batch().response().events();
        double[] weights = batch.batch().weights();
        Marginal marginal = likelihood.marginal();
        allocate();
        for (int i = 0; i < last.length; i++) {
            if (last[i] >= 0) {
                double risk = likelihood.family().mean(predictors[i]);
                if (spreads[i] != 0) {
                    marginal.at(events[i], predictors[i] + baseline.logs()[last[i]], spreads[i]);
                    // For a row that was hardly at risk the difference is rounding, and the hazard hardly matters.
                    double expected = events[i] - marginal.slope;
                    risk = expected > 1e-9 ? expected / baseline.cumulative()[last[i]] : risk;
                }
                risks[last[i]] += weights[i] * risk;
            }
        }
    }

    @Override
    public void merge(RiskTally later) {
        allocate();
        Kernels.addScaled(1, later.risks, risks, later.risks.length);
    }

    private void allocate() {
        risks = risks.length == size() ? risks : new double[(int) size()];
    }

    @Override
    public long size() {
        return likelihood.baseline().times().length;
    }
}
