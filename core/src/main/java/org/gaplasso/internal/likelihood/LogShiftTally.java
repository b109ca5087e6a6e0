package org.gaplasso.internal.likelihood;

import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.internal.rows.Tally;
import org.gaplasso.internal.rows.WorkingUnits;
import org.gaplasso.numeric.Workers;

/**
 * For a response that is a logarithm, finds what to add to the predictors so that their exponentials sum to those of the
 * responses. That gives means in the original unit whatever the shape of the noise.
 */
public final class LogShiftTally implements Tally<FilledBatch, LogShiftTally> {
    private static final long serialVersionUID = 1L;

    private final WorkingUnits working;
    private final LinearFit fit;
    private final double fillFactor;
    private double observed;
    private double predicted;

    /** Takes a fit in the user's units, and by what the variance that filling adds is multiplied. */
    public LogShiftTally(WorkingUnits working, LinearFit fit, double fillFactor) {
        this.working = working;
        this.fit = fit;
        this.fillFactor = fillFactor;
    }

    public double shift() {
        return Math.log(observed / predicted);
    }

    @Override
    public LogShiftTally empty() {
        return new LogShiftTally(working, fit, fillFactor);
    }

    /** A value below a limit counts as half the limit, which is near enough in a sum that the large values make. */
    @Override
    public void add(FilledBatch batch, Workers workers) {
        Response response = batch.batch().response();
        double[] predictors = fit.predict(response.size(), batch::column);
        double[] added = batch.fillVariances(fit.coefficients(), working);
        for (int i = 0; i < predictors.length; i++) {
            double weight = batch.batch().weights()[i];
            boolean below = response.isCensored(i) && response.lower()[i] == Double.NEGATIVE_INFINITY;
            observed += weight * Math.exp(response.values()[i]) * (below ? 0.5 : 1);
            predicted += weight * Math.exp(predictors[i] + fillFactor * added[i] / 2);
        }
    }

    @Override
    public void merge(LogShiftTally later) {
        observed += later.observed;
        predicted += later.predicted;
    }

    @Override
    public long size() {
        return 2;
    }
}
