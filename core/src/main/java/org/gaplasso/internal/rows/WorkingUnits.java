package org.gaplasso.internal.rows;

import java.io.Serializable;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.numeric.Kernels;

/**
 * The working units of the usable terms: z = (x − origin) / spread, and y − responseOrigin. Sums of products are taken
 * in these units, where a mean of 1e9 or a scale of 1e-9 costs no precision.
 */
public record WorkingUnits(double[] origins, double[] spreads, double responseOrigin) implements Serializable {
    public int width() {
        return origins.length;
    }

    /** Returns the working values of one filled column, in a fresh array. */
    public double[] column(FilledBatch batch, int column) {
        return converted(column, batch.column(column));
    }

    /** Returns the working values of one filled column, each times its row's {@code factors} entry. */
    public double[] column(FilledBatch batch, int column, double[] factors) {
        return column(batch, column, factors, new double[factors.length]);
    }

    /** Writes the same to {@code into}, and returns it. */
    public double[] column(FilledBatch batch, int column, double[] factors, double[] into) {
        double[] values = batch.column(column, into);
        double origin = origins[column];
        double inverse = 1 / spreads[column];
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - origin) * inverse * factors[i];
        }
        return values;
    }

    /** Returns each row's predictor under a fit in working units. */
    public double[] predict(FilledBatch batch, LinearFit fit) {
        double[] predictors = new double[batch.batch().size()];
        double[] cells = new double[predictors.length];
        for (int j : fit.support()) {
            Kernels.addScaled(fit.coefficients()[j], converted(j, batch.column(j, cells)), predictors, cells.length);
        }
        for (int i = 0; i < predictors.length; i++) {
            predictors[i] += fit.intercept();
        }
        return predictors;
    }

    private double[] converted(int column, double[] values) {
        double origin = origins[column];
        double inverse = 1 / spreads[column];
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - origin) * inverse;
        }
        return values;
    }

    /** Returns the working values of the response. */
    public double[] response(Batch batch) {
        double[] values = batch.response().values().clone();
        for (int i = 0; i < values.length; i++) {
            values[i] -= responseOrigin;
        }
        return values;
    }

    public LinearFit toUser(LinearFit fit) {
        double[] converted = new double[width()];
        double intercept = responseOrigin + fit.intercept();
        for (int j : fit.support()) {
            converted[j] = fit.coefficients()[j] / spreads[j];
            intercept -= converted[j] * origins[j];
        }
        return new LinearFit(intercept, converted);
    }
}
