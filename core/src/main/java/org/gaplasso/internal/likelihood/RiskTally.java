package org.gaplasso.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.Workers;

/**
 * Sums the rows' relative hazards by the last time at which they were at risk, which gives the best baseline hazard. A row
 * with gaps has its expected hazard given its own fate, so with gaps that is only a step of EM. Its slow part is then
 * replaced by a step of Newton's for the {@link Periods}.
 */
final class RiskTally implements Tally<FilledBatch, RiskTally> {
    private static final long serialVersionUID = 1L;

    /** In the logarithm of a period's hazard: how much further than EM a step may go. */
    private static final double BOLDEST = 1;

    private final Likelihood likelihood;
    private final Periods periods;

    /** Empty until something is added, so that an empty tally is cheap to send. */
    private double[] risks = new double[0];

    /**
     * A better hazard.
     *
     * @param distance the squared length of the step to it, in standard errors; zero if it is the best
     */
    record Step(Baseline baseline, double distance) {}

    RiskTally(Likelihood likelihood) {
        this.likelihood = likelihood;
        this.periods = new Periods(likelihood.baseline());
    }

    Step step() {
        Baseline old = likelihood.baseline();
        if (!likelihood.integrates()) {
            return new Step(old.fittedTo(risks, time -> 1), 0);
        }
        double[] expected = periods.expected();
        double[] surplus = new double[expected.length];
        IntStream.range(0, old.times().length).forEach(time -> surplus[periods.of(time)] += old.events()[time]);
        Kernels.addScaled(-1, expected, surplus, surplus.length);
        double[] newton = periods.inverse().apply(surplus);
        double[] further = new double[newton.length];
        // Far from the best, Newton's step is no guide.
        boolean near =
                IntStream.range(0, newton.length).allMatch(period -> Math.abs(surplus[period]) < expected[period]);
        Arrays.setAll(
                further,
                period -> near
                        ? Math.exp(Math.max(
                                -BOLDEST, Math.min(BOLDEST, newton[period] - surplus[period] / expected[period])))
                        : 1);
        return new Step(
                old.fittedTo(risks, time -> further[periods.of(time)]), Kernels.dot(newton, surplus, newton.length));
    }

    @Override
    public RiskTally empty() {
        return new RiskTally(likelihood);
    }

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
            if (last[i] < 0) {
                continue;
            }
            double risk = likelihood.family().mean(predictors[i]);
            double cumulative = baseline.cumulative()[last[i]];
            double information = risk * cumulative;
            if (spreads[i] != 0) {
                marginal.at(events[i], predictors[i] + baseline.logs()[last[i]], spreads[i]);
                risk = marginal.expectedMean(events[i]) / cumulative;
                information = Math.min(risk * cumulative, -marginal.curvature);
            }
            risks[last[i]] += weights[i] * risk;
            if (likelihood.integrates()) {
                periods.add(last[i], weights[i] * risk * cumulative, weights[i] * information);
            }
        }
    }

    @Override
    public void merge(RiskTally later) {
        allocate();
        Kernels.addScaled(1, later.risks, risks, later.risks.length);
        periods.merge(later.periods);
    }

    private void allocate() {
        risks = risks.length == size() ? risks : new double[(int) size()];
    }

    @Override
    public long size() {
        return likelihood.baseline().times().length;
    }
}
