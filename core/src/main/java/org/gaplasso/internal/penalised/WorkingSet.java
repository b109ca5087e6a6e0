package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * The coordinates that a step may move, with the loss's curvature among them at one point. Slot 0 is the intercept's, and
 * the features follow in order of joining. Members never leave, so a slot keeps its meaning.
 */
final class WorkingSet {
    private final Loss.Curvature source;
    private final IntToDoubleFunction added;
    private final BitSet members = new BitSet();
    private int[] features = {};
    private double[][] curvature = {};

    /** Takes the curvature at one point, and what to add to each feature's own. The first admission also measures the intercept's. */
    WorkingSet(Loss.Curvature source, IntToDoubleFunction added) {
        this.source = source;
        this.added = added;
    }

    /** Adds features that are no members. */
    void admit(int[] newcomers) {
        int known = features.length;
        features = Arrays.copyOf(features, known + newcomers.length);
        System.arraycopy(newcomers, 0, features, known, newcomers.length);
        double[][] found = source.among(features, newcomers.length);
        double[][] before = curvature;
        curvature = new double[size()][];
        for (int slot = 0; slot < size(); slot++) {
            double[] withNewest = found[slot == 0 ? features.length : slot - 1];
            curvature[slot] = slot < before.length ? Arrays.copyOf(before[slot], size()) : new double[size()];
            curvature[slot][0] = withNewest[newcomers.length];
            System.arraycopy(withNewest, 0, curvature[slot], known + 1, newcomers.length);
        }
        for (int slot = known + 1; slot < size(); slot++) {
            for (int other = 1; other <= known; other++) {
                curvature[slot][other] = curvature[other][slot];
            }
            curvature[slot][slot] = Math.max(0, curvature[slot][slot]) + added.applyAsDouble(features[slot - 1]);
            members.set(features[slot - 1]);
        }
    }

    /** Returns the number of slots. */
    int size() {
        return features.length + 1;
    }

    int[] features() {
        return features;
    }

    /** Returns those of some features that are no members. */
    int[] outside(int[] some) {
        int[] outside = new int[some.length];
        int count = 0;
        for (int j : some) {
            outside[count] = j;
            count += members.get(j) ? 0 : 1;
        }
        return Arrays.copyOf(outside, count);
    }

    /** Returns a slot's curvature with every slot. */
    double[] curvature(int slot) {
        return curvature[slot];
    }

    /** Returns, by slot, the entries of a vector that is laid out as a point. */
    double[] within(double[] all) {
        double[] picked = new double[size()];
        picked[0] = all[all.length - 1];
        for (int k = 0; k < features.length; k++) {
            picked[k + 1] = all[features[k]];
        }
        return picked;
    }

    /** Returns a point with other values in the slots. */
    double[] placed(double[] point, double[] bySlot) {
        double[] next = point.clone();
        next[next.length - 1] = bySlot[0];
        for (int k = 0; k < features.length; k++) {
            next[features[k]] = bySlot[k + 1];
        }
        return next;
    }
}
