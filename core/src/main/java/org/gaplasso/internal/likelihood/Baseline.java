package org.gaplasso.internal.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.Batch;
import org.gaplasso.internal.rows.FilledBatch;
import org.gaplasso.numeric.Workers;

/**
 * Breslow's baseline hazard: a step at each time that has events. Tied events share a step, as in glmnet.
 *
 * @param times ascending; empty for a response that is no time
 * @param events the weight of the events at each time
 * @param cumulative the hazard up to and including each time
 * @param logs their logarithms
 */
public record Baseline(double[] times, double[] events, double[] cumulative, double[] logs) implements Serializable {
    public static final Baseline NONE = at(new double[0], new double[0]);

    /** Returns a hazard whose steps are the events: right only in that it rises where they happen. */
    static Baseline at(double[] times, double[] events) {
        return withSteps(times, events, events.clone());
    }

    private static Baseline withSteps(double[] times, double[] events, double[] steps) {
        for (int k = 1; k < steps.length; k++) {
            steps[k] += steps[k - 1];
        }
        return new Baseline(
                times, events, steps, Arrays.stream(steps).map(Math::log).toArray());
    }

    /** Returns the best hazard, given for each time the summed risks of the rows that were last at risk then, with each step multiplied. */
    Baseline fittedTo(double[] leavingRisks, IntToDoubleFunction multiplier) {
        double[] steps = new double[times.length];
        double atRisk = 0;
        for (int k = times.length - 1; k >= 0; k--) {
            atRisk += leavingRisks[k];
            steps[k] = multiplier.applyAsDouble(k) * events[k] / Math.max(atRisk, 1e-200);
        }
        return withSteps(times, events, steps);
    }

    /** Returns the cumulative baseline hazard at each row's own time, as fitted to these rows and their relative hazards. */
    public static double[] cumulativeHazards(Batch rows, double[] risks) {
        EventTimes found = new EventTimes(Integer.MAX_VALUE);
        found.add(rows, Workers.of(1));
        Baseline times = found.baseline();
        int[] last = Arrays.stream(rows.response().values())
                .mapToInt(times::lastAtRisk)
                .toArray();
        double[] leaving = new double[times.times.length];
        IntStream.range(0, last.length)
                .filter(i -> last[i] >= 0)
                .forEach(i -> leaving[last[i]] += rows.weights()[i] * risks[i]);
        double[] fitted = times.fittedTo(leaving, time -> 1).cumulative;
        return Arrays.stream(last)
                .mapToDouble(time -> time < 0 ? 0 : fitted[time])
                .toArray();
    }

    /** Returns the last event time at which a row was at risk; −1 if it left before the first. */
    public int lastAtRisk(double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    int[] lastAtRisk(FilledBatch batch) {
        return batch.remember("times", times, int[].class, () -> Arrays.stream(
                        batch.batch().response().values())
                .mapToInt(this::lastAtRisk)
                .toArray());
    }

    /** Returns what the rows' Poisson log-densities lack of the partial likelihood: an event's own step, not the sum. */
    double remainder() {
        double sum = 0;
        for (int k = 1; k < times.length; k++) {
            sum += events[k] * Math.log(Math.max(1 - cumulative[k - 1] / cumulative[k], Double.MIN_NORMAL));
        }
        return sum;
    }
}
