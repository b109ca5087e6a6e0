package org.gaplasso.solvers.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.LassoProblem;

/**
 * Least squares on a support that changes a little at a time, through a Cholesky factor L of its Gram matrix that keeps
 * the rows it can. Forced features come first, and a feature that earlier ones span is left out.
 */
final class LeastSquares {
    /** A feature counts as spanned when less than this share of its variance is its own. */
    static final double SPANNED = 1e-10;

    /** A feature, its row of L, and its entry of L⁻¹c. */
    private record Member(int feature, double[] row, double projection) {}

    private final LassoProblem problem;
    private final int[] forced;
    private final List<Member> members = new ArrayList<>();

    LeastSquares(LassoProblem problem) {
        this.problem = problem;
        this.forced = Criterion.forced(problem);
    }

    void moveTo(int[] support) {
        BitSet wanted = new BitSet();
        Arrays.stream(forced).forEach(wanted::set);
        Arrays.stream(support).forEach(wanted::set);
        int kept = 0;
        while (kept < members.size() && wanted.get(members.get(kept).feature)) {
            wanted.clear(members.get(kept++).feature);
        }
        members.subList(kept, members.size()).clear();
        Arrays.stream(forced).filter(wanted::get).forEach(this::append);
        wanted.stream().filter(j -> problem.penaltyFactor(j) > 0).forEach(this::append);
    }

    private void append(int feature) {
        int size = members.size();
        double[] row = new double[size + 1];
        double correlation = problem.correlation(feature);
        for (int i = 0; i < size; i++) {
            Member member = members.get(i);
            row[i] = (problem.gram(member.feature, feature) - Kernels.dot(member.row, row, i)) / member.row[i];
            correlation -= row[i] * member.projection;
        }
        double own = problem.gram(feature, feature) - Kernels.dot(row, row, size);
        if (own > SPANNED * problem.gram(feature, feature)) {
            row[size] = Math.sqrt(own);
            members.add(new Member(feature, row, correlation / row[size]));
        }
    }

    /** Returns the features in the fit, forced ones first. */
    int[] members() {
        return members.stream().mapToInt(Member::feature).toArray();
    }

    double meanSquaredResidual() {
        double residual = problem.responseMeanSquare();
        for (Member member : members) {
            residual -= member.projection * member.projection;
        }
        return residual;
    }

    /** Returns a coefficient for every feature of the problem. */
    double[] coefficients() {
        double[] remaining = members.stream().mapToDouble(Member::projection).toArray();
        double[] coefficients = new double[problem.features()];
        for (int i = remaining.length - 1; i >= 0; i--) {
            Member member = members.get(i);
            coefficients[member.feature] = remaining[i] / member.row[i];
            Kernels.addScaled(-coefficients[member.feature], member.row, remaining, i);
        }
        return coefficients;
    }
}
