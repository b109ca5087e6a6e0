package org.gaplasso.internal.penalised;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.numeric.SweptGram;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/** Other ways to write a Lasso problem. */
public final class ProblemForms {
    private ProblemForms() {}

    /** Returns the plain Lasso problem that has an elastic net's objective on the support of its {@code solution}. */
    public static LassoProblem withRidge(LassoProblem problem, Solution solution, double ridgeRatio) {
        int p = problem.features();
        double[] factors = penaltyFactors(problem);
        int[] support = solution.support();
        double ridge = solution.lambda() * ridgeRatio;
        if (!problem.hasColumns()) {
            double[][] gram = IntStream.range(0, p)
                    .mapToObj(j -> problem.gramColumn(j).clone())
                    .toArray(double[][]::new);
            Arrays.stream(support).forEach(j -> gram[j][j] += ridge * factors[j]);
            double[] correlations =
                    IntStream.range(0, p).mapToDouble(problem::correlation).toArray();
            return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows())
                    .withPenaltyFactors(factors);
        }
        int rows = (int) problem.rows();
        int more = rows + support.length;
        double[][] columns = IntStream.range(0, p)
                .mapToObj(j -> padded(problem.column(j), more))
                .toArray(double[][]::new);
        for (int k = 0; k < support.length; k++) {
            columns[support[k]][rows + k] = Math.sqrt(more * ridge * factors[support[k]]);
        }
        return LassoProblem.ofColumns(columns, padded(problem.response(), more)).withPenaltyFactors(factors);
    }

    /** Returns columns that have a problem's Gram matrix, for a solver that cannot do without: those of its Cholesky factor. */
    static LassoProblem withColumns(LassoProblem problem) {
        int p = problem.features();
        SweptGram left = problem.swept();
        double[][] columns = new double[p][p + 1];
        double[] response = new double[p + 1];
        for (int pivot = 0; pivot < p; pivot++) {
            double own = left.ownVariance(pivot);
            double coefficient = left.coefficient(pivot);
            if (left.add(pivot)) {
                double root = Math.sqrt((p + 1) * own);
                response[pivot] = root * coefficient;
                columns[pivot][pivot] = root;
                for (int j = 0; j < p; j++) {
                    columns[j][pivot] += left.contains(j) ? 0 : root * left.regression(pivot, j);
                }
            }
        }
        response[p] = Math.sqrt((p + 1) * Math.max(0, left.residual()));
        return LassoProblem.ofColumns(columns, response).withPenaltyFactors(penaltyFactors(problem));
    }

    private static double[] penaltyFactors(LassoProblem problem) {
        return IntStream.range(0, problem.features())
                .mapToDouble(problem::penaltyFactor)
                .toArray();
    }

    /** Adds rows of zeros, and keeps the mean square. */
    private static double[] padded(double[] vector, int length) {
        double[] padded = new double[length];
        Kernels.addScaled(Math.sqrt((double) length / vector.length), vector, padded, vector.length);
        return padded;
    }
}
