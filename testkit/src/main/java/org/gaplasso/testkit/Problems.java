package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/** Makes Lasso problems, and judges answers to them. */
final class Problems {
    /** The violation of the optimality conditions that is accepted, as a correlation with the response. */
    private static final double TOLERANCE = 1e-4;

    private Problems() {}

    static LassoProblem of(Matrix table) {
        return of(table, Synthetic.response(table));
    }

    static LassoProblem of(Matrix table, double[] response) {
        return LassoProblem.ofColumns(
                IntStream.range(0, table.columns()).mapToObj(table::column).toArray(double[][]::new), response);
    }

    /** Returns the same problem without its columns. */
    static LassoProblem asGram(LassoProblem problem) {
        int features = problem.features();
        double[][] gram = IntStream.range(0, features)
                .mapToObj(j -> problem.gramColumn(j).clone())
                .toArray(double[][]::new);
        double[] correlations =
                IntStream.range(0, features).mapToDouble(problem::correlation).toArray();
        double[] factors =
                IntStream.range(0, features).mapToDouble(problem::penaltyFactor).toArray();
        return LassoProblem.ofGram(gram, correlations, problem.responseMeanSquare(), problem.rows())
                .withPenaltyFactors(factors);
    }

    /** Runs {@code work}, and fails if it wrote to any array that the problem lends out. */
    static void assertUntouchedBy(LassoProblem problem, Runnable work) {
        List<Double> before = contents(problem);
        work.run();
        PluginContract.assertSameAnswer(
                before,
                contents(problem),
                "The problem was changed. Its column(), response() and gramColumn() are shared: clone before writing.");
    }

    private static List<Double> contents(LassoProblem problem) {
        List<double[]> arrays = new ArrayList<>();
        IntStream.range(0, problem.features()).mapToObj(problem::gramColumn).forEach(arrays::add);
        if (problem.hasColumns()) {
            IntStream.range(0, problem.features()).mapToObj(problem::column).forEach(arrays::add);
            arrays.add(problem.response());
        }
        return Synthetic.numbers(arrays.toArray(double[][]::new));
    }

    /** With g = Xᵀ(y − Xw)/n, w is optimal if gⱼ = λfⱼ·sign(wⱼ) on its support and |gⱼ| ≤ λfⱼ elsewhere. */
    static void assertOptimal(LassoProblem problem, Solution solution, String place) {
        double[] coefficients = solution.coefficients();
        assertEquals(problem.features(), coefficients.length, place + ": give one coefficient for each feature.");
        double[] gradient = problem.residualCorrelations(coefficients);
        for (int j = 0; j < gradient.length; j++) {
            double penalty = solution.lambda() * problem.penaltyFactor(j);
            double violation = coefficients[j] == 0
                    ? Math.abs(gradient[j]) - penalty
                    : Math.abs(gradient[j] - Math.copySign(penalty, coefficients[j]));
            assertTrue(
                    violation <= TOLERANCE * Math.sqrt(problem.gram(j, j) * problem.responseMeanSquare()),
                    place + ": the KKT conditions fail at lambda " + solution.lambda() + ". Feature " + j
                            + " has the coefficient " + coefficients[j] + " and x'(y - Xw)/n = " + gradient[j]
                            + ", but its penalty, lambda times its factor, is " + penalty + ". The two must be equal"
                            + " in size where the coefficient is not exactly 0, and the first no larger where it is.");
        }
    }
}
