package org.gaplasso.internal.likelihood;

import java.io.Serializable;
import org.gaplasso.numeric.Kernels;

/**
 * The information that fitting the baseline hazard takes from the coefficients: Σ d·x̄x̄ᵀ over the event times, where x̄
 * is the mean of the rows at risk. That mean moves slowly, so a few dozen periods of equally many event times stand in
 * for the times themselves.
 */
final class BaselineInformation implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_PERIODS = 48;

    private final int times;
    private final int periods;

    /** For each vector and period, the sum over the rows that left in the period of hazard × information × entry. */
    private final double[][] leaving;

    /** The same, with each row counted for the hazard that it met within the period. */
    private final double[][] within;

    BaselineInformation(Baseline baseline, int vectors) {
        times = baseline.times().length;
        periods = Math.min(MOST_PERIODS, times);
        leaving = new double[vectors][periods];
        within = new double[vectors][periods];
    }

    /** Adds rows given as vectors that carry the root of their information. The last is the constant. */
    void add(double[][] vectors, int[] lastAtRisk, Baseline baseline) {
        double[] roots = vectors[vectors.length - 1];
        int[] period = new int[roots.length];
        double[] risk = new double[roots.length];
        double[] met = new double[roots.length];
        for (int i = 0; i < roots.length; i++) {
            if (lastAtRisk[i] >= 0) {
                double cumulative = baseline.cumulative()[lastAtRisk[i]];
                period[i] = (int) ((long) lastAtRisk[i] * periods / times);
                risk[i] = roots[i] / cumulative;
                met[i] = cumulative - hazardBefore(period[i], baseline);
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
        for (int j = 0; j < leaving.length; j++) {
            Kernels.addScaled(1, later.leaving[j], leaving[j], periods);
            Kernels.addScaled(1, later.within[j], within[j], periods);
        }
    }

    void subtractFrom(double[][] information, Baseline baseline) {
        int vectors = leaving.length;
        double[] later = new double[vectors];
        double[] sums = new double[vectors];
        for (int period = periods - 1; period >= 0; period--) {
            double hazard = hazardBefore(period + 1, baseline) - hazardBefore(period, baseline);
            for (int j = 0; j < vectors; j++) {
                sums[j] = within[j][period] + hazard * later[j];
                later[j] += leaving[j][period];
            }
            for (int j = 0; j < vectors && sums[vectors - 1] > 0; j++) {
                Kernels.addScaled(-sums[j] / sums[vectors - 1], sums, information[j], vectors);
            }
        }
    }

    private double hazardBefore(int period, Baseline baseline) {
        int first = (int) (((long) period * times + periods - 1) / periods);
        return first == 0 ? 0 : baseline.cumulative()[first - 1];
    }
}
