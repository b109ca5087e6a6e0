package org.gaplasso.benchmarks;

import java.util.stream.IntStream;

/**
 * One contender's result on one {@link PathProblem}.
 *
 * @param objectives the objective at each λ; none if the run was capped
 */
record PathRun(Timing timing, double[] objectives) {
    /** Every contender's time is the best of this many runs, or of those begun within {@link #REPEAT_SECONDS}. */
    static final int REPEATS = 30;

    static final double REPEAT_SECONDS = 1.5;

    /** The relative amount by which an objective may exceed a peer's, and still count as no worse. */
    static final double OBJECTIVE_TOLERANCE = 1e-9;

    /** Returns the largest relative amount by which these objectives exceed the others. */
    double excessOver(double[] others) {
        return IntStream.range(0, objectives.length)
                .mapToDouble(k -> objectives[k] / others[k] - 1)
                .max()
                .orElse(Double.NaN);
    }
}
