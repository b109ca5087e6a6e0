package org.gaplasso.solvers.internal.selection;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaplasso.spi.LassoProblem;

/**
 * The extended BIC, n·log(RSS/n) + |S|·(log n + 2γ·log p). Where the errors' variance φ is known, RSS/φ takes the place of
 * the first term.
 *
 * @param floor a mean squared residual below this is rounding, and no feature gets credit for lowering it
 * @param mostFeatures the largest support at which the score can be trusted
 */
record Criterion(double rows, double costPerFeature, double floor, int mostFeatures, OptionalDouble errorVariance) {
    static Criterion of(LassoProblem problem, double rows, double gamma) {
        return of(problem, rows, gamma, OptionalDouble.empty());
    }

    static Criterion of(LassoProblem problem, double rows, double gamma, OptionalDouble errorVariance) {
        int forced = forced(problem).length;
        double logRows = Math.log(rows);
        double logCandidates = Math.log(Math.max(1, problem.features() - forced));
        // With s features in, the best of p useless ones gains about 2·log p·n/(n − s). Past the s at which that
        // outweighs its cost, the search would run on until it fits the noise exactly.
        double trusted = rows * logRows / (logRows + 2 * logCandidates);
        return new Criterion(
                rows,
                logRows + 2 * gamma * logCandidates,
                Math.max(1e-12 * problem.responseMeanSquare(), Double.MIN_NORMAL),
                (int) Math.max(forced, Math.min(forced + trusted, Math.min(rows, (double) problem.rows()) - 2)),
                errorVariance);
    }

    static int[] forced(LassoProblem problem) {
        return IntStream.range(0, problem.features())
                .filter(j -> problem.penaltyFactor(j) == 0)
                .toArray();
    }

    double score(double meanSquaredResidual, int size) {
        double residual = Math.max(meanSquaredResidual, floor);
        double misfit = errorVariance.isPresent() ? residual / errorVariance.getAsDouble() : Math.log(residual);
        return rows * misfit + size * costPerFeature;
    }

    /** Returns the variance of the coefficient of a feature whose own variance is 1. */
    double varianceOfMean(double meanSquaredResidual, int size) {
        return errorVariance.isPresent()
                ? errorVariance.getAsDouble() / rows
                : Math.max(meanSquaredResidual, floor) / Math.max(1, rows - size - 1);
    }
}
