package org.gaplasso.solvers.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.spi.LassoProblem;

/**
 * Adds, drops or swaps one feature at a time while the score improves.
 *
 * <p>It works on the Gram matrix swept on the support, of which it keeps only the members' rows and the diagonal. For a
 * member i and an outsider j, entry (i, j) is the coefficient of i in the regression of j on the support, and entry (i,
 * i) is minus the inverse of i's own variance. Every possible move is then priced in constant time, and making one costs
 * O(p·|S|).
 */
final class Stepwise {
    /** Scores closer than this are equal, and the earlier column wins. */
    static final double TIE = 1e-6;

    private static final int NONE = -1;

    private record Move(int dropped, int added, double score) {}

    private final LassoProblem problem;
    private final Criterion criterion;
    private final List<Integer> members = new ArrayList<>();
    /** A member's row; an outsider's is empty. */
    private final double[][] rows;
    /** An outsider's variance given the support. */
    private final double[] diagonal;
    /** A member's coefficient, or an outsider's covariance with the residual. */
    private final double[] withResponse;

    private double residual;

    private Stepwise(LassoProblem problem, Criterion criterion) {
        int p = problem.features();
        this.problem = problem;
        this.criterion = criterion;
        rows = new double[p][];
        Arrays.fill(rows, new double[0]);
        diagonal = IntStream.range(0, p).mapToDouble(j -> problem.gram(j, j)).toArray();
        withResponse = IntStream.range(0, p).mapToDouble(problem::correlation).toArray();
        residual = problem.responseMeanSquare();
    }

    /** Starts from linearly independent features. */
    static Stepwise from(LassoProblem problem, int[] start, Criterion criterion) {
        Stepwise search = new Stepwise(problem, criterion);
        Arrays.stream(start).forEach(search::add);
        return search;
    }

    /** Moves until no single move improves the score. */
    void improve() {
        // Each move must beat the lowest score promised so far, so that rounding cannot send the search round a loop.
        double lowest = criterion.score(residual, members.size());
        for (Move move = bestMove(lowest); move.score < lowest; move = bestMove(lowest)) {
            lowest = move.score;
            if (move.dropped != NONE) {
                drop(move.dropped);
            }
            if (move.added != NONE) {
                add(move.added);
            }
        }
    }

    int[] support() {
        return members.stream().mapToInt(j -> j).sorted().toArray();
    }

    /** A coefficient per standard deviation of its feature, and the variance of that estimate. */
    record Effect(double size, double variance) {}

    /** Returns a member's effect, or what an outsider's would be if it were added; empty if the support spans it. */
    Optional<Effect> effect(int feature) {
        double spread = problem.gram(feature, feature);
        boolean member = rows[feature].length > 0;
        double own = member ? -1 / rows[feature][feature] : diagonal[feature];
        if (!(own > SubsetCholesky.SPANNED * spread)) {
            return Optional.empty();
        }
        double coefficient = member ? withResponse[feature] : withResponse[feature] / own;
        double noise = Math.max(residual, criterion.floor()) / Math.max(1, criterion.rows() - members.size() - 1);
        return Optional.of(new Effect(coefficient * Math.sqrt(spread), noise * spread / own));
    }

    private Move bestMove(double current) {
        Move best = new Move(NONE, NONE, current);
        int size = members.size();
        if (size < criterion.mostFeatures()) {
            best = better(best, bestEntry(NONE, residual, size + 1));
        }
        for (int member : members) {
            if (problem.penaltyFactor(member) > 0) {
                double without = residual - withResponse[member] * withResponse[member] / rows[member][member];
                best = better(best, new Move(member, NONE, criterion.score(without, size - 1)));
                best = better(best, bestEntry(member, without, size));
            }
        }
        return best;
    }

    private static Move better(Move incumbent, Move challenger) {
        return challenger.score < incumbent.score - TIE ? challenger : incumbent;
    }

    /** Finds the outsider that lowers the residual most once {@code dropped}, if any, has left. */
    private Move bestEntry(int dropped, double before, int sizeAfter) {
        double freedVariance = dropped == NONE ? 0 : -1 / rows[dropped][dropped];
        double freedCoefficient = dropped == NONE ? 0 : withResponse[dropped];
        int best = NONE;
        double bestGain = 0;
        for (int j = 0; j < diagonal.length; j++) {
            double link = dropped == NONE ? 0 : rows[dropped][j];
            double variance = diagonal[j] + link * link * freedVariance;
            double covariance = withResponse[j] + link * freedVariance * freedCoefficient;
            if (covariance * covariance > bestGain * variance * (1 + 1e-9)
                    && rows[j].length == 0
                    && variance > SubsetCholesky.SPANNED * problem.gram(j, j)) {
                best = j;
                bestGain = covariance * covariance / variance;
            }
        }
        double score = best == NONE ? Double.POSITIVE_INFINITY : criterion.score(before - bestGain, sizeAfter);
        return new Move(dropped, best, score);
    }

    void add(int feature) {
        double[] row = problem.gramColumn(feature).clone();
        for (int member : members) {
            Kernels.addScaled(-rows[member][feature], problem.gramColumn(member), row, row.length);
        }
        for (int member : members) {
            row[member] = rows[member][feature];
        }
        sweep(feature, row, 1);
        rows[feature] = row;
        members.add(feature);
    }

    private void drop(int feature) {
        double[] row = rows[feature];
        rows[feature] = new double[0];
        members.remove(Integer.valueOf(feature));
        sweep(feature, row, -1);
    }

    /** Sweeps on {@code feature}, whose whole row is given and updated: in for a sign of 1, and out for −1. */
    private void sweep(int feature, double[] row, int sign) {
        double pivot = row[feature];
        double response = withResponse[feature];
        for (int member : members) {
            double ratio = row[member] / pivot;
            Kernels.addScaled(-ratio, row, rows[member], row.length);
            rows[member][feature] = sign * ratio;
        }
        for (int j = 0; j < row.length; j++) {
            double ratio = row[j] / pivot;
            diagonal[j] -= ratio * row[j];
            withResponse[j] -= ratio * response;
            row[j] = sign * ratio;
        }
        residual -= response * response / pivot;
        withResponse[feature] = sign * response / pivot;
        diagonal[feature] = -1 / pivot;
        row[feature] = -1 / pivot;
    }
}
