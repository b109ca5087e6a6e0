package org.gaplasso.solvers.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.LassoProblem;

/** Adds, drops or swaps one feature at a time while the score improves, and adds two at once where one would not do. */
final class Stepwise {
    /** Scores closer than this are equal, and the earlier column wins. */
    static final double TIE = 1e-6;

    private static final int NONE = -1;

    /** So many of the most promising outsiders are tried as the first of a pair. */
    private static final int PAIR_LEADERS = 3;

    private record Move(int dropped, List<Integer> added, double score) {}

    private static final Move NO_MOVE = new Move(NONE, List.of(), Double.POSITIVE_INFINITY);

    private final LassoProblem problem;
    private final Criterion criterion;
    private final SweptGram fit;

    private Stepwise(LassoProblem problem, Criterion criterion) {
        this.problem = problem;
        this.criterion = criterion;
        this.fit = problem.swept();
    }

    /** Starts from linearly independent features. */
    static Stepwise from(LassoProblem problem, int[] start, Criterion criterion) {
        Stepwise search = new Stepwise(problem, criterion);
        Arrays.stream(start).forEach(search::add);
        return search;
    }

    /** Moves until no move improves the score. */
    void improve() {
        // Each move must beat the lowest score promised so far, so that rounding cannot send the search round a loop.
        double lowest = criterion.score(fit.residual(), fit.members().length);
        for (Move move = bestMove(lowest); move.score < lowest; move = bestMove(lowest)) {
            lowest = move.score;
            if (move.dropped != NONE) {
                fit.remove(move.dropped);
            }
            move.added.forEach(this::add);
        }
    }

    int[] support() {
        return Arrays.stream(fit.members()).sorted().toArray();
    }

    /** A coefficient per standard deviation of its feature, and the variance of that estimate. */
    record Effect(double size, double variance) {}

    /** Returns a member's effect, or what an outsider's would be if it were added; empty if the support spans it. */
    Optional<Effect> effect(int feature, int supportSize) {
        double spread = problem.gram(feature, feature);
        double own = fit.ownVariance(feature);
        if (!(own > SubsetCholesky.SPANNED * spread)) {
            return Optional.empty();
        }
        double noise = criterion.varianceOfMean(fit.residual(), supportSize);
        return Optional.of(new Effect(fit.coefficient(feature) * Math.sqrt(spread), noise * spread / own));
    }

    void add(int feature) {
        fit.add(feature);
    }

    private Move bestMove(double current) {
        Move best = new Move(NONE, List.of(), current);
        int[] members = fit.members();
        if (members.length < criterion.mostFeatures()) {
            best = better(best, bestEntry(members.length + 1));
        }
        for (int member : members) {
            if (problem.penaltyFactor(member) > 0) {
                double without = fit.residual() + fit.gain(member);
                best = better(best, new Move(member, List.of(), criterion.score(without, members.length - 1)));
                best = better(best, bestSwap(member, without, members.length));
            }
        }
        return best.score < current || members.length + 2 > criterion.mostFeatures() ? best : bestPair(best);
    }

    /** Correlated features with opposite effects hide each other, so that neither is worth adding alone. */
    private Move bestPair(Move incumbent) {
        Move best = incumbent;
        int sizeAfter = fit.members().length + 2;
        double[] gains = gainsOfOutsiders();
        for (int tried = 0; tried < PAIR_LEADERS; tried++) {
            int leader = largest(gains);
            if (gains[leader] > 0 && fit.add(leader)) {
                Move second = bestEntry(sizeAfter);
                fit.remove(leader);
                if (!second.added.isEmpty()) {
                    best = better(best, new Move(NONE, List.of(leader, second.added.get(0)), second.score));
                }
            }
            gains[leader] = 0;
        }
        return best;
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int j = 1; j < values.length; j++) {
            largest = values[j] > values[largest] * (1 + 1e-9) ? j : largest;
        }
        return largest;
    }

    private static Move better(Move incumbent, Move challenger) {
        return challenger.score < incumbent.score - TIE ? challenger : incumbent;
    }

    private double[] gainsOfOutsiders() {
        double[] gains = new double[problem.features()];
        for (int j = 0; j < gains.length; j++) {
            gains[j] = fit.contains(j) ? 0 : fit.gain(j);
        }
        return gains;
    }

    private Move bestEntry(int sizeAfter) {
        double[] gains = gainsOfOutsiders();
        int best = largest(gains);
        return gains[best] > 0
                ? new Move(NONE, List.of(best), criterion.score(fit.residual() - gains[best], sizeAfter))
                : NO_MOVE;
    }

    /** Finds the outsider that lowers the residual most in a member's place, among those that do as much as the member. */
    private Move bestSwap(int member, double without, int size) {
        int[] outsiders = fit.replacements(member, fit.gain(member));
        double[] gains = new double[outsiders.length];
        for (int k = 0; k < gains.length; k++) {
            double variance = fit.ownVarianceWithout(member, outsiders[k]);
            gains[k] = variance > 0 ? Math.pow(fit.covarianceWithout(member, outsiders[k]), 2) / variance : 0;
        }
        int best = largest(gains);
        return gains.length > 0 && gains[best] > 0
                ? new Move(member, List.of(outsiders[best]), criterion.score(without - gains[best], size))
                : NO_MOVE;
    }
}
