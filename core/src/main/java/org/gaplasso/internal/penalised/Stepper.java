package org.gaplasso.internal.penalised;

import java.util.Optional;
import org.gaplasso.numeric.Kernels;

/** Proposes steps from one measurement of the curvature, and learns from those that were taken. */
final class Stepper {
    private final WorkingSet set;
    private final QuadraticModel model;
    private final Secants secants = new Secants();

    /**
     * A step's end.
     *
     * @param gain what it should take off the objective
     */
    record Step(double[] point, double gain) {}

    Stepper(WorkingSet set) {
        this.set = set;
        this.model = new QuadraticModel(set);
    }

    WorkingSet set() {
        return set;
    }

    /** Returns whether no step has been taken yet. */
    boolean isFresh() {
        return secants.isEmpty();
    }

    void admit(int[] newcomers) {
        set.admit(newcomers);
        secants.widenTo(set);
    }

    /** Returns nothing if the curvature is too flat to tell where a step should end. */
    Optional<Step> from(double[] point, Loss.Local here, Penalty penalty, Subproblems solver) {
        double[] lasso = penalty.lasso(set);
        double[] at = set.within(point);
        double[] descent = descent(point, here, penalty);
        double[] slope = new double[at.length];
        for (int slot = 0; slot < at.length; slot++) {
            slope[slot] = at[slot] == 0 ? 0 : descent[slot] - Math.copySign(lasso[slot], at[slot]);
        }
        double[] base = at.clone();
        double[] baseDescent = descent.clone();
        secants.follow(slope, base, baseDescent);
        return model.minimiser(at, base, baseDescent, lasso, solver)
                .map(best -> new Step(set.placed(point, best), gain(at, best, descent, lasso)));
    }

    /** A quadratic gains half of what its slope promises. Each slot's share is taken in a form in which nothing large cancels. */
    private static double gain(double[] from, double[] to, double[] descent, double[] lasso) {
        double promised = 0;
        for (int slot = 0; slot < from.length; slot++) {
            double move = to[slot] - from[slot];
            promised += to[slot] * from[slot] > 0
                    ? (descent[slot] - Math.copySign(lasso[slot], from[slot])) * move
                    : descent[slot] * move - lasso[slot] * (Math.abs(to[slot]) - Math.abs(from[slot]));
        }
        return Math.abs(promised) / 2;
    }

    /** Notes how the loss changed between two points. */
    void learn(double[] from, Loss.Local before, double[] to, Loss.Local after, Penalty penalty) {
        double[] move = set.within(to);
        Kernels.addScaled(-1, set.within(from), move, move.length);
        double[] fall = descent(from, before, penalty);
        Kernels.addScaled(-1, descent(to, after, penalty), fall, fall.length);
        secants.add(move, fall);
    }

    /** Returns that of the loss and the ridge, by slot. */
    private double[] descent(double[] point, Loss.Local local, Penalty penalty) {
        double[] descent = set.within(local.descent());
        for (int slot = 1; slot < descent.length; slot++) {
            int feature = set.features()[slot - 1];
            descent[slot] -= penalty.ridge(feature) * point[feature];
        }
        return descent;
    }
}
