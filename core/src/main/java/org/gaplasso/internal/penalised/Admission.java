package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the members of a working set by their urges at one point.
 *
 * @param outsiders the features outside the set whose descent is known
 */
record Admission(WorkingSet set, int[] outsiders, double[] descent, Penalty penalty) {
    /** The curvature among so few features costs less than admitting them bit by bit. */
    private static final int FEW = 127;

    /** Urges at which a feature must join, and below which one at zero is left out of the next set. */
    private static final double JOINING = 0.97;

    private static final double IDLE = 0.8;

    /** With the intercept, these fill whole tiles of a matrix product. */
    private static final int LEAST_GROWTH = 31;

    /** Returns what must join and, while at it, what soon will, since each admission costs a pass over the rows. */
    int[] newcomers() {
        if (isSmall()) {
            return outsiders;
        }
        double[] urges = new double[outsiders.length];
        boolean needed = false;
        for (int k = 0; k < urges.length; k++) {
            urges[k] = urge(outsiders[k]);
            needed |= urges[k] > JOINING;
        }
        if (!needed) {
            return new int[0];
        }
        double[] sorted = urges.clone();
        Arrays.sort(sorted);
        int room = Math.max(LEAST_GROWTH, set.size() / 8);
        double least = Math.max(sorted[Math.max(0, sorted.length - room)], Double.MIN_VALUE);
        return IntStream.range(0, urges.length)
                .filter(k -> urges[k] >= least)
                .map(k -> outsiders[k])
                .toArray();
    }

    /** Returns the members of a new set at a point, in the order of the columns. */
    int[] afresh(double[] point, int[] newcomers) {
        IntStream staying = Arrays.stream(set.features()).filter(j -> isSmall() || urge(j) > IDLE);
        IntStream moving = IntStream.range(0, point.length - 1).filter(j -> point[j] != 0);
        return IntStream.concat(IntStream.concat(staying, moving), Arrays.stream(newcomers))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns whether no outsider could want to move after a step. One that gains g changes a descent by at most √(2g·curvature). */
    boolean staysClosedAfter(double gain) {
        for (int j : outsiders) {
            if (Math.abs(descent[j]) + Math.sqrt(2 * gain * penalty.problem().gram(j, j)) > penalty.lasso(j)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSmall() {
        return penalty.problem().features() <= FEW;
    }

    private double urge(int feature) {
        return penalty.urge(feature, descent[feature]);
    }
}
