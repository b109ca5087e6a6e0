package org.gaplasso.solvers.internal.selection;

import java.util.Arrays;
import java.util.BitSet;
import org.gaplasso.numeric.SubsetCholesky;
import org.gaplasso.spi.LassoProblem;

/**
 * Least squares on a support that changes a little at a time, through a Cholesky factor L of its Gram matrix that follows
 * it. Forced features come first, and a feature that earlier ones span is left out.
 */
final class LeastSquares {
    private final LassoProblem problem;
    private final int[] forced;
    private final SubsetCholesky factor;

    /** L⁻¹c, by member. */
    private final double[] projections;

    LeastSquares(LassoProblem problem) {
        this.problem = problem;
        this.forced = Criterion.forced(problem);
        // The problem is likelier to hold a member's column of G than a newcomer's.
        this.factor = new SubsetCholesky((newcomer, member) -> problem.gram(member, newcomer));
        this.projections = new double[problem.features()];
    }

    void moveTo(int[] support) {
        BitSet wanted = new BitSet();
        Arrays.stream(forced).forEach(wanted::set);
        Arrays.stream(support).forEach(wanted::set);
        int[] members = factor.members();
        int unspoiled = members.length;
        for (int position = members.length - 1; position >= 0; position--) {
            if (!wanted.get(members[position])) {
                factor.remove(members[position]);
                unspoiled = position;
            }
            wanted.clear(members[position]);
        }
        int[] kept = factor.members();
        for (int position = unspoiled; position < kept.length; position++) {
            projections[position] = problem.correlation(kept[position]);
        }
        factor.forward(projections, unspoiled);
        Arrays.stream(forced).filter(wanted::get).forEach(this::append);
        wanted.stream().filter(j -> problem.penaltyFactor(j) > 0).forEach(this::append);
    }

    private void append(int feature) {
        int position = factor.size();
        if (factor.add(feature)) {
            projections[position] = problem.correlation(feature);
            factor.forward(projections, position);
        }
    }

    /** Returns the features in the fit, forced ones first. */
    int[] members() {
        return factor.members();
    }

    double meanSquaredResidual() {
        double residual = problem.responseMeanSquare();
        for (int i = 0; i < factor.size(); i++) {
            residual -= projections[i] * projections[i];
        }
        return residual;
    }

    /** Returns a coefficient for every feature of the problem. */
    double[] coefficients() {
        int[] members = factor.members();
        double[] solved = Arrays.copyOf(projections, members.length);
        factor.backward(solved);
        double[] coefficients = new double[problem.features()];
        for (int i = 0; i < solved.length; i++) {
            coefficients[members[i]] = solved[i];
        }
        return coefficients;
    }
}
