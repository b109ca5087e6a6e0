package org.gaplasso.diagnostics.internal.kkt;

import java.util.Arrays;
import org.gaplasso.diagnostics.internal.FigureWords;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.LassoProblem;
import org.gaplasso.spi.Solution;

/**
 * Checks the Karush–Kuhn–Tucker conditions. With g = Xᵀ(y − Xw)/n they are g(j) = λ·f(j)·sign w(j) where w(j) ≠ 0, and
 * |g(j)| ≤ λ·f(j) elsewhere. A violation is divided by the root mean squares of its column and of y, so that it has no
 * units and still means something at λ = 0.
 */
record KktCertifier(double tolerance) implements Certifier {
    @Override
    public boolean holdsForEveryFamily() {
        return true;
    }

    @Override
    public Certificate certify(CertificationContext context) {
        LassoProblem problem = context.problem();
        Solution lasso = context.selection().lasso();
        double[] violations = violations(problem, lasso);
        double worst = Arrays.stream(violations).max().orElse(0);
        Certificate certificate = worst <= tolerance ? finished(lasso) : unfinished(context, violations, worst);
        return certificate
                .withFigure("lambda", lasso.lambda())
                .withFigure("max_violation", worst)
                .withFigure("tolerance", tolerance)
                .withFigure("duality_gap", problem.dualityGap(lasso.coefficients(), lasso.lambda()));
    }

    private static Certificate finished(Solution lasso) {
        return Certificate.of(
                Verdict.HOLDS,
                "The Lasso is solved at lambda " + FigureWords.number(lasso.lambda())
                        + ", which shows only that the solver finished, not that the features are the right ones.");
    }

    private static Certificate unfinished(CertificationContext context, double[] violations, double worst) {
        int feature = Arrays.stream(violations).boxed().toList().indexOf(worst);
        return Certificate.of(
                Verdict.FAILS,
                "The solver stopped short of the Lasso's optimum (" + context.featureName(feature) + " is off by "
                        + FigureWords.number(worst) + "), so tighten its tolerance or try another solver.");
    }

    private static double[] violations(LassoProblem problem, Solution lasso) {
        double[] coefficients = lasso.coefficients();
        double[] gradient = problem.residualCorrelations(coefficients);
        double[] violations = new double[coefficients.length];
        for (int j = 0; j < violations.length; j++) {
            double bound = lasso.lambda() * problem.penaltyFactor(j);
            double excess = coefficients[j] == 0
                    ? Math.abs(gradient[j]) - bound
                    : Math.abs(gradient[j] - Math.copySign(bound, coefficients[j]));
            double scale = Math.sqrt(problem.gram(j, j)) * Math.sqrt(problem.responseMeanSquare());
            violations[j] = excess <= 0 ? 0 : excess / scale;
        }
        return violations;
    }
}
