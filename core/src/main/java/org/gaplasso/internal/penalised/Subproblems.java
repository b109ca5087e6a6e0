package org.gaplasso.internal.penalised;

import java.util.Arrays;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.PluginContext;
import org.gaplasso.spi.Solution;

/** Hands the solver the small Lasso problems of the steps at one λ. */
final class Subproblems {
    private final Solving solving;
    private final PluginContext context;
    private final Penalty penalty;
    private final double scale;
    private Solution.Status status = Solution.Status.CONVERGED;

    /** Takes the size of the loss, against which the solver measures its tolerance. */
    Subproblems(Solving solving, PluginContext context, Penalty penalty, double scale) {
        this.solving = solving;
        this.context = context;
        this.penalty = penalty;
        this.scale = scale;
    }

    /**
     * Minimises wᵀGw/2 − cᵀw + Σ penalties<sub>k</sub>·|w<sub>k</sub>|.
     *
     * @param explained cᵀG⁻¹c
     */
    double[] solve(double[][] gram, double[] correlations, double explained, double[] penalties, double[] start) {
        double lambda = penalty.lambda();
        LassoProblem problem = LassoProblem.ofGram(
                        gram,
                        correlations,
                        2 * scale + explained,
                        penalty.problem().rows())
                .withPenaltyFactors(Arrays.stream(penalties)
                        .map(own -> own == 0 ? 0 : own / lambda)
                        .toArray());
        Solution solution = solving.solve(problem, lambda, start, context);
        status = solution.status();
        return solution.coefficients();
    }

    /** Returns how the last one ended. */
    Solution.Status status() {
        return status;
    }
}
