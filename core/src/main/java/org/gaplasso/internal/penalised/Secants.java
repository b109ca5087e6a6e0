package org.gaplasso.internal.penalised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;

/**
 * The last few moves, and how each changed the descent. Along them the curvature is known better than an old measurement
 * has it, so a step first goes as far as it pays in their span. Vectors are indexed by the slots of a working set.
 */
final class Secants {
    private static final int MOST = 3;

    /** A move that has less of its squared length its own than this repeats later ones. */
    private static final double DISTINCT = 0.03;

    private record Secant(double[] move, double[] fall) {}

    /** The latest first. */
    private final List<Secant> secants = new ArrayList<>();

    boolean isEmpty() {
        return secants.isEmpty();
    }

    /** Notes that the descent fell by so much over a move. */
    void add(double[] move, double[] fall) {
        if (secants.size() == MOST) {
            secants.remove(MOST - 1);
        }
        secants.add(0, new Secant(move, fall));
    }

    /** Gives the moves slots for the newcomers to a set, whose curvature stands in for what was not seen. */
    void widenTo(WorkingSet set) {
        secants.replaceAll(old -> {
            double[] fall = Arrays.copyOf(old.fall, set.size());
            for (int slot = old.fall.length; slot < fall.length; slot++) {
                fall[slot] = dot(old.move, set.curvature(slot));
            }
            return new Secant(Arrays.copyOf(old.move, set.size()), fall);
        });
    }

    /** Moves {@code at} to the lowest point in the span of the moves, given the objective's slope, and updates {@code descent}. */
    void follow(double[] slope, double[] at, double[] descent) {
        SubsetCholesky curvature =
                new SubsetCholesky((older, later) -> (dot(secants.get(older).move, secants.get(later).fall)
                                + dot(secants.get(later).move, secants.get(older).fall))
                        / 2);
        for (int k = 0; k < secants.size(); k++) {
            curvature.add(k, DISTINCT);
        }
        int[] kept = curvature.members();
        double[] shares = curvature.solve(Arrays.stream(kept)
                .mapToDouble(k -> dot(secants.get(k).move, slope))
                .toArray());
        for (int m = 0; m < kept.length; m++) {
            Kernels.addScaled(shares[m], secants.get(kept[m]).move, at, at.length);
            Kernels.addScaled(-shares[m], secants.get(kept[m]).fall, descent, at.length);
        }
    }

    private static double dot(double[] left, double[] right) {
        return Kernels.dot(left, right, left.length);
    }
}
