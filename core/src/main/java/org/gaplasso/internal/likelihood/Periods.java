package org.gaplasso.internal.likelihood;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;

/**
 * A few dozen periods of equally many event times, each with a multiplier of its baseline hazard, and the information about
 * the logarithms of those multipliers. What ties the hazard to the coefficients, and one time to another, changes slowly
 * with time, so the periods stand in for the times themselves.
 */
final class Periods implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST = 48;

    private final Baseline baseline;
    private final int count;

    /**
     * By the period in which rows left. With Λ a row's cumulative hazard, m the part of it met in that period, μ its expected
     * events and e = μ − information, the sums of μ/Λ, μ·m/Λ, e/Λ², e·m/Λ² and e·m²/Λ².
     */
    private final double[][] sums;

    Periods(Baseline baseline) {
        this.baseline = baseline;
        this.count = Math.min(MOST, baseline.times().length);
        this.sums = new double[5][count];
    }

    int count() {
        return count;
    }

    int of(int time) {
        return (int) ((long) time * count / baseline.times().length);
    }

    /** Returns the hazard within a period. */
    double hazard(int period) {
        return before(period + 1) - before(period);
    }

    /** Returns the hazard that a row met in the period in which it left. */
    double met(int lastAtRisk) {
        return baseline.cumulative()[lastAtRisk] - before(of(lastAtRisk));
    }

    private double before(int period) {
        int first = (int) (((long) period * baseline.times().length + count - 1) / count);
        return first == 0 ? 0 : baseline.cumulative()[first - 1];
    }

    /** Adds a row's expected events and its information, both weighted. They differ only if it has gaps. */
    void add(int lastAtRisk, double expected, double information) {
        int period = of(lastAtRisk);
        double cumulative = baseline.cumulative()[lastAtRisk];
        double share = met(lastAtRisk) / cumulative;
        double events = Math.max(expected, information);
        double lost = events - information;
        sums[0][period] += events / cumulative;
        sums[1][period] += events * share;
        sums[2][period] += lost / cumulative / cumulative;
        sums[3][period] += lost * share / cumulative;
        sums[4][period] += lost * share * share;
    }

    void merge(Periods later) {
        for (int k = 0; k < sums.length; k++) {
            Kernels.addScaled(1, later.sums[k], sums[k], count);
        }
    }

    /** Returns the expected events in each period. */
    double[] expected() {
        return spread(sums[0], sums[1]);
    }

    /** Returns, for each period, what the rows that left in it met there, plus its hazard times the sum of those that left later. */
    double[] spread(double[] leaving, double[] met) {
        double[] spread = new double[count];
        double later = 0;
        for (int period = count - 1; period >= 0; period--) {
            spread[period] = met[period] + hazard(period) * later;
            later += leaving[period];
        }
        return spread;
    }

    /** Returns the way to multiply a vector over the periods by the inverse of their information. */
    UnaryOperator<double[]> inverse() {
        double[] expected = expected();
        double[] shared = spread(sums[2], sums[3]);
        double[] hazards = IntStream.range(0, count).mapToDouble(this::hazard).toArray();
        SubsetCholesky factor = new SubsetCholesky((first, second) -> first == second
                ? expected[first] - sums[4][first] - hazards[first] * (shared[first] - sums[3][first])
                : -hazards[Math.min(first, second)] * shared[Math.max(first, second)]);
        IntStream.range(0, count).forEach(factor::add);
        return vector -> Refit.solve(factor, vector);
    }
}
