package org.gaplasso.internal.penalised;

/** Judges from the gains of a search's steps, as shares of the loss, how much is left to gain. */
final class Progress {
    /** The least share of its gain that a step is expected to leave. The first at a λ goes along the path, where most is known. */
    private static final double LEFT_BY_FIRST = 1e-3;

    private static final double LEFT_BY_LATER = 0.02;

    /** A step may leave so many times the share that the last one did. */
    private static final double CAUTION = 3;

    /** Gains this small that have not halved in so many steps are rounding, or the error of a quadrature. */
    static final double SMALL = 1e-6;

    private static final int PATIENCE = 15;

    private int steps;
    private double gain = Double.POSITIVE_INFINITY;
    private double leftLast = 1;
    private double lowest;
    private int stepOfLowest;

    /** Turns to the next λ. */
    void start() {
        steps = 0;
    }

    /** Notes what the next step should gain, and whether it may move other features than the last. */
    void note(double next, boolean grew) {
        steps++;
        boolean follows = steps > 1 && !grew;
        leftLast = follows ? next / gain : leftLast;
        gain = next;
        if (!follows || gain < lowest / 2) {
            lowest = gain;
            stepOfLowest = steps;
        }
    }

    /** Returns what should be left after that step. */
    double left() {
        return gain * Math.min(1, Math.max(steps == 1 ? LEFT_BY_FIRST : LEFT_BY_LATER, CAUTION * leftLast));
    }

    boolean hasStalled() {
        return gain == 0 || (gain <= SMALL && steps - stepOfLowest >= PATIENCE);
    }
}
