package org.gaplasso.experiments.internal.scenario;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** The chance that a cell goes missing, given the value of what drives its gaps. Its log-odds are linear in that value's rank. */
final class Propensity {
    private final double[] sorted;
    private final double slope;
    private final double intercept;

    /**
     * @param sample values of the driver
     * @param share the mean chance
     * @param dependence the rise in the log-odds for one standard deviation of the rank
     */
    Propensity(double[] sample, double share, double dependence) {
        sorted = DoubleStream.of(sample).filter(Double::isFinite).sorted().toArray();
        double[] ranks = DoubleStream.of(sample).map(this::rank).toArray();
        double spread = Math.sqrt(StatUtils.populationVariance(ranks));
        slope = spread > 0 ? dependence / spread : 0;
        intercept = Pilot.solve(ranks, (start, rank) -> logistic(start + slope * rank), share);
    }

    double of(double driver) {
        return logistic(intercept + slope * rank(driver));
    }

    /** From −½ to ½. Ties share their middle rank, and a missing driver has the middle of all. */
    private double rank(double value) {
        return Double.isNaN(value) || sorted.length == 0
                ? 0
                : (countBelow(value) + countBelow(Math.nextUp(value))) / (2.0 * sorted.length) - 0.5;
    }

    private int countBelow(double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double logistic(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }
}
