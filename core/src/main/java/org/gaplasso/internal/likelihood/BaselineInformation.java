package org.gaplasso.internal.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.numeric.Kernels;

/**
 * The information that fitting the baseline hazard takes from the coefficients. Without gaps it is Σ d·x̄x̄ᵀ over the event
 * times, where x̄ is the mean of the rows at risk.
 */
final class BaselineInformation implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Baseline baseline;
    private final Periods periods;

    /** For each vector and period, the sum over the rows that left in the period of information × entry / cumulative hazard. */
    private final double[][] leaving;

    /** The same, with each row counted for the hazard that it met within the period. */
    private final double[][] within;

    BaselineInformation(Baseline baseline, int vectors) {
        this.baseline = baseline;
        periods = new Periods(baseline);
        leaving = new double[vectors][periods.count()];
        within = new double[vectors][periods.count()];
    }

    /** Adds rows given as vectors that carry the root of their information. The last is the constant. */
    void add(double[][] vectors, FilledBatch batch, RowScores scores) {
        int[] lastAtRisk = baseline.lastAtRisk(batch);
        double[] events = batch.batch().response().events();
        double[] roots = vectors[vectors.length - 1];
        int[] period = new int[roots.length];
        double[] risk = new double[roots.length];
        double[] met = new double[roots.length];
        for (int i = 0; i < roots.length; i++) {
            if (lastAtRisk[i] >= 0) {
                period[i] = periods.of(lastAtRisk[i]);
                risk[i] = roots[i] / baseline.cumulative()[lastAtRisk[i]];
                met[i] = periods.met(lastAtRisk[i]);
                periods.add(
                        lastAtRisk[i],
                        batch.batch().weights()[i] * (events[i] - scores.slopes()[i]),
                        roots[i] * roots[i]);
            }
        }
        for (int j = 0; j < vectors.length; j++) {
            for (int i = 0; i < roots.length; i++) {
                double term = risk[i] * vectors[j][i];
                leaving[j][period[i]] += term;
                within[j][period[i]] += term * met[i];
            }
        }
    }

    void merge(BaselineInformation later) {
        periods.merge(later.periods);
        for (int j = 0; j < leaving.length; j++) {
            Kernels.addScaled(1, later.leaving[j], leaving[j], periods.count());
            Kernels.addScaled(1, later.within[j], within[j], periods.count());
        }
    }

    /** Takes the information of every vector with some of the last ones. */
    void subtractFrom(double[][] information) {
        double[][] shared = new double[leaving.length][];
        Arrays.setAll(shared, j -> periods.spread(leaving[j], within[j]));
        UnaryOperator<double[]> inverse = periods.inverse();
        int first = shared.length - information[0].length;
        for (int k = first; k < shared.length; k++) {
            double[] solved = inverse.apply(shared[k]);
            for (int j = 0; j < shared.length; j++) {
                information[j][k - first] -= Kernels.dot(solved, shared[j], solved.length);
            }
        }
    }
}
