package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.diagnostics.internal.FigureWords;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;
import org.gaplasso.spi.LassoProblem;

/**
 * Evaluates the paper's conditions with the filled table's Gram matrix G for Σ and the fitted model for the truth. The
 * verdict is on β = λ_min(G(S,S)) > 0 and γ = 1 − ‖G(Sᶜ,S)·G(S,S)⁻¹‖∞ > 0. The theorems' own bounds are far stricter
 * than recovery needs, so they are only reported.
 */
final class AssumptionsCertifier implements Certifier {
    /** An exact copy of a selected feature gives γ = 0 up to this much rounding. */
    private static final double ROUNDING = 1e-9;

    @Override
    public Certificate certify(CertificationContext context) {
        LassoProblem problem = context.problem();
        int[] support = Features.support(context.coefficients());
        if (support.length == 0) {
            return Certificate.of(
                    Verdict.INCONCLUSIVE,
                    "No feature was selected, so there is nothing to check the paper's assumptions on.");
        }
        int[] others = Features.others(support, problem.features());
        SupportGram gram = new SupportGram(problem, support);
        double beta = gram.smallestEigenvalue();
        double[] coherence = beta > 0 ? coherence(problem, support, others, gram) : new double[0];
        double gamma = beta > 0 ? 1 - Arrays.stream(coherence).max().orElse(0) : Double.NaN;
        NeighborConditions neighbors = new NeighborConditions(context.data().values(), context.workers());
        double noise = neighbors.largestRowNoise(context.coefficients(), context.noiseVariance());
        double bound =
                gamma > ROUNDING ? 20 * noise * neighbors.largestSpread(others, context.scales()) / gamma : Double.NaN;

        Certificate certificate;
        if (beta <= 0) {
            certificate = uncovered(Features.list(context, gram.dependent()) + " can stand in for one another");
        } else if (gamma <= ROUNDING) {
            int worst = Arrays.stream(others)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> coherence[j]))
                    .orElseThrow();
            certificate = uncovered(context.featureName(worst) + " is too closely tied to the selected features (gamma "
                    + FigureWords.number(Math.abs(gamma) <= ROUNDING ? 0 : gamma) + ")");
        } else {
            certificate = covered(beta, gamma);
        }
        return certificate
                .withFigure("beta", beta)
                .withFigure("gamma", gamma)
                .withFigure("top_neighbor_observed", neighbors.topNeighborShare())
                .withFigure("theorem_1_margin", neighbors.scoreMargin())
                .withFigure("theorem_2_lambda", bound)
                .withFigure("lambda_max", problem.lambdaMax())
                .withFigure("sample_size_constant", sampleSizeConstant(problem.rows(), support.length, others.length));
    }

    private static Certificate covered(double beta, double gamma) {
        return Certificate.of(
                Verdict.HOLDS,
                "The selected features are distinct from each other (beta " + FigureWords.number(beta)
                        + ") and from the rest (gamma " + FigureWords.number(gamma)
                        + "), as the paper assumes, though the stricter sufficient condition of its Theorem 1 is not met.");
    }

    private static Certificate uncovered(String reason) {
        return Certificate.of(
                Verdict.FAILS,
                "The paper's guarantee does not cover this fit, because " + reason
                        + "; that alone does not make the fit wrong.");
    }

    /** Returns ‖G(S,S)⁻¹·G(S,j)‖₁ for each feature j outside S, and zero for the others. */
    private static double[] coherence(LassoProblem problem, int[] support, int[] others, SupportGram gram) {
        List<double[]> columns =
                Arrays.stream(support).mapToObj(problem::gramColumn).toList();
        double[] coherence = new double[problem.features()];
        for (int j : others) {
            double[] regression =
                    gram.solve(columns.stream().mapToDouble(column -> column[j]).toArray());
            coherence[j] = Arrays.stream(regression).map(Math::abs).sum();
        }
        return coherence;
    }

    /** Returns C = log(n / (s³·log(s(p − s)))), the horizontal axis of the paper's Experiment 2. */
    private static double sampleSizeConstant(long rows, double selected, double others) {
        return Math.log((double) rows / (Math.pow(selected, 3) * Math.log(selected * others)));
    }
}
