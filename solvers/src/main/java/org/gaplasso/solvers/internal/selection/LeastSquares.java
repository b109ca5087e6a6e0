package org.gaplasso.solvers.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.solvers.internal.lasso.Cholesky;
import org.gaplasso.spi.LassoProblem;

/**
 * Least squares on a support that changes a little at a time, through a Cholesky factor L of its Gram matrix that keeps
 * the rows it can. Forced features come first, and a feature that earlier ones span is left out.
 */
final class LeastSquares {
    /** A feature counts as spanned when less than this share of its variance is its own. */
    static final double SPANNED = 1e-10;

    /** A feature and its entry of L⁻¹c. */
    private record Member(int feature, double projection) {}

    private final LassoProblem problem;
    private final int[] forced;
    private final List<Member> members = new ArrayList<>();
    private final Cholesky factor = new Cholesky();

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
        factor.truncate(kept);
        Arrays.stream(forced).filter(wanted::get).forEach(this::append);
        wanted.stream().filter(j -> problem.penaltyFactor(j) > 0).forEach(this::append);
    }

    private void append(int feature) {
        int size = members.size();
        double[] row = new double[size + 1];
        for (int i = 0; i < size; i++) {
            row[i] = problem.gram(members.get(i).feature, feature);
        }
        factor.forward(row);
        double own = problem.gram(feature, feature) - Kernels.dot(row, row, size);
        if (own > SPANNED * problem.gram(feature, feature)) {
            row[size] = Math.sqrt(own);
            factor.append(row);
            double correlation = problem.correlation(feature);
            for (int i = 0; i < size; i++) {
                correlation -= row[i] * members.get(i).projection;
            }
            members.add(new Member(feature, correlation / row[size]));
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
        double[] solved = members.stream().mapToDouble(Member::projection).toArray();
        factor.backward(solved);
        double[] coefficients = new double[problem.features()];
        for (int i = 0; i < solved.length; i++) {
            coefficients[members.get(i).feature] = solved[i];
        }
        return coefficients;
    }
}
