package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.internal.rows.Response;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;

/**
 * Minimises a quadratic with a working set's curvature, plus the Lasso's penalty. Most coordinates keep their signs, which
 * makes their penalty linear. These are <em>held</em> in a Cholesky factor that lasts from one call to the next, and are
 * eliminated. The solver gets the small Lasso problem that is left of those <em>in doubt</em>, and so decides every entry
 * and exit. Vectors are indexed by slot.
 */
final class QuadraticModel {
    /** With less of its curvature its own, a coordinate would make the factor ill-conditioned. */
    private static final double DISTINCT = 1e-7;

    /** Of its penalty: a copy of a held feature exceeds it by no more than this, which is rounding. */
    private static final double ROUNDING = 1e-9;

    private final WorkingSet set;

    private final SubsetCholesky factor;
    private final BitSet held = new BitSet();

    QuadraticModel(WorkingSet set) {
        this.set = set;
        this.factor = new SubsetCholesky((first, second) -> set.curvature(first)[second]);
    }

    /**
     * Returns the minimiser; empty if there may be none, because the descent runs where nothing curves.
     *
     * @param guess gives the signs to try first
     * @param at where the quadratic has the given {@code descent}
     * @param penalties λf of each slot
     */
    Optional<double[]> minimiser(
            double[] guess, double[] at, double[] descent, double[] penalties, Subproblems solver) {
        BitSet doubtful = new BitSet();
        for (int slot = 0; slot < at.length; slot++) {
            boolean free = guess[slot] != 0 || penalties[slot] == 0;
            if (free && !held.get(slot)) {
                held.set(slot, factor.add(slot, DISTINCT));
            } else if (!free && held.get(slot)) {
                release(slot);
            }
            boolean fixed = penalties[slot] == 0 && set.curvature(slot)[slot] == 0;
            doubtful.set(slot, !held.get(slot) && !fixed && (at[slot] != 0 || guess[slot] != 0));
        }
        while (true) {
            Reduced reduced = new Reduced(doubtful.stream().toArray(), guess, at, descent, penalties);
            // Where those in doubt can stand in for held ones, only the signs of the latter bound the problem.
            int[] more = reduced.hasFullRank() ? new int[0] : heldBySign(penalties);
            if (more.length == 0) {
                if (!reduced.isBounded(penalties)) {
                    return Optional.empty();
                }
                double[] best = reduced.minimiser(solver, penalties);
                more = contradicting(best, doubtful, guess, at, descent, penalties);
                if (more.length == 0) {
                    return Optional.of(best);
                }
            }
            for (int slot : more) {
                doubtful.set(slot);
                release(slot);
            }
        }
    }

    /** Returns the last first, since the factor lets go of those most cheaply. */
    private int[] heldBySign(double[] penalties) {
        int[] members = factor.members();
        return IntStream.range(0, members.length)
                .map(k -> members[members.length - 1 - k])
                .filter(slot -> penalties[slot] > 0)
                .toArray();
    }

    private void release(int slot) {
        if (held.get(slot)) {
            factor.remove(slot);
            held.clear(slot);
        }
    }

    /** Returns the held slots that have lost their sign, and the idle ones that would move. */
    private int[] contradicting(
            double[] best, BitSet doubtful, double[] guess, double[] at, double[] descent, double[] penalties) {
        double[] move = best.clone();
        Kernels.addScaled(-1, at, move, move.length);
        BitSet idle = new BitSet();
        idle.set(0, move.length);
        idle.andNot(held);
        idle.andNot(doubtful);
        double[] falls = Kernels.dots(idle.stream().mapToObj(set::curvature).toArray(double[][]::new), move);
        int[] found = new int[move.length];
        int count = 0;
        for (int slot = move.length - 1, k = falls.length; slot >= 0; slot--) {
            boolean contradicts = idle.get(slot)
                    ? Math.abs(descent[slot] - falls[--k]) > (1 + ROUNDING) * penalties[slot]
                    : held.get(slot) && best[slot] * guess[slot] <= 0;
            if (contradicts && penalties[slot] > 0) {
                found[count++] = slot;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The problem in some slots, with the held ones at their best for each value of those. */
    private final class Reduced {
        private final int[] slots;
        private final int[] members = factor.members();
        private final double[] at;

        /** With LLᵀ the curvature among the held slots, L⁻¹ times their slope, and times their curvature with each slot. */
        private final double[] slope;

        private final double[][] links;
        private final double[][] gram;
        private final double[] correlations;
        private final SubsetCholesky own;

        Reduced(int[] slots, double[] guess, double[] at, double[] descent, double[] penalties) {
            this.slots = slots;
            this.at = at;
            slope = new double[members.length];
            for (int m = 0; m < members.length; m++) {
                slope[m] = descent[members[m]] - Math.copySign(penalties[members[m]], guess[members[m]]);
            }
            factor.forward(slope, 0);
            links = new double[slots.length][];
            gram = new double[slots.length][slots.length];
            for (int k = 0; k < slots.length; k++) {
                links[k] = Response.pick(set.curvature(slots[k]), members);
                factor.forward(links[k], 0);
                for (int l = 0; l <= k; l++) {
                    gram[k][l] = set.curvature(slots[k])[slots[l]] - Kernels.dot(links[k], links[l], members.length);
                    gram[l][k] = gram[k][l];
                }
                gram[k][k] = Math.max(0, gram[k][k]);
            }
            double[] start = Response.pick(at, slots);
            correlations = new double[slots.length];
            own = new SubsetCholesky((first, second) -> gram[first][second]);
            for (int k = 0; k < slots.length; k++) {
                correlations[k] = descent[slots[k]]
                        - Kernels.dot(links[k], slope, members.length)
                        + Kernels.dot(gram[k], start, start.length);
                own.add(k, DISTINCT * set.curvature(slots[k])[slots[k]] / gram[k][k]);
            }
        }

        boolean hasFullRank() {
            return own.size() == slots.length;
        }

        /** Returns whether each slot that the others span has the correlation that they give it, to well within its penalty. */
        boolean isBounded(double[] penalties) {
            int[] distinct = own.members();
            double[] fit = own.solve(Response.pick(correlations, distinct));
            return hasFullRank()
                    || IntStream.range(0, slots.length)
                            .allMatch(k -> Math.abs(correlations[k]
                                            - Kernels.dot(Response.pick(gram[k], distinct), fit, fit.length))
                                    <= penalties[slots[k]] / 10 + Math.sqrt(DISTINCT) * Math.abs(correlations[k]));
        }

        double[] minimiser(Subproblems solver, double[] penalties) {
            double[] best = at.clone();
            double[] ofHeld = slope.clone();
            if (slots.length > 0) {
                double[] parts = Response.pick(correlations, own.members());
                own.forward(parts, 0);
                double[] found = solver.solve(
                        gram,
                        correlations,
                        Kernels.dot(parts, parts, parts.length),
                        Response.pick(penalties, slots),
                        Response.pick(at, slots));
                for (int k = 0; k < slots.length; k++) {
                    best[slots[k]] = found[k];
                    Kernels.addScaled(at[slots[k]] - found[k], links[k], ofHeld, members.length);
                }
            }
            factor.backward(ofHeld);
            for (int m = 0; m < members.length; m++) {
                best[members[m]] += ofHeld[m];
            }
            return best;
        }
    }
}
