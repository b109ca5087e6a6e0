package org.gaplasso.internal.penalised;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import org.gaplasso.internal.likelihood.Likelihood;
import org.gaplasso.internal.likelihood.Score;
import org.gaplasso.internal.likelihood.Scorer;
import org.gaplasso.internal.model.LinearFit;

/** Minus a family's mean log-likelihood, times its dispersion: the loss of glmnet's problem. */
public final class FamilyLoss implements Loss {
    private final Scorer scorer;
    private final double[] factors;
    private final Map<DoubleBuffer, Double> intercepts;
    private Likelihood last;

    /**
     * Takes the likelihood whose dispersion and view of the gaps are held.
     *
     * @param factors by which a problem's coefficients become those of the working columns
     * @param intercepts gets the intercept of each solution, by its coefficients
     */
    public FamilyLoss(Scorer scorer, Likelihood held, double[] factors, Map<DoubleBuffer, Double> intercepts) {
        this.scorer = scorer;
        this.last = held;
        this.factors = factors;
        this.intercepts = intercepts;
    }

    @Override
    public Local at(double[] point, int[] columns, boolean curved) {
        double[] coefficients = new double[point.length - 1];
        Arrays.setAll(coefficients, j -> point[j] * factors[j]);
        Score score = scorer.at(last.withFit(new LinearFit(point[coefficients.length], coefficients)), columns, curved);
        last = Double.isFinite(score.value()) ? score.likelihood() : last;
        double unit = last.dispersion() / scorer.rows();
        double[] scales = new double[columns.length + 1];
        Arrays.setAll(scales, k -> k < columns.length ? factors[columns[k]] : scorer.movesIntercept(last) ? 1 : 0);
        double[] descent = score.gradient();
        double[][] curvature = score.firmInformation();
        for (int k = 0; k < scales.length; k++) {
            descent[k] *= unit * scales[k];
            for (int l = 0; curved && l < scales.length; l++) {
                curvature[k][l] *= unit * scales[k] * scales[l];
            }
        }
        return new Local(-unit * score.value(), descent, curvature);
    }

    @Override
    public void solved(double[] point) {
        intercepts.put(DoubleBuffer.wrap(Arrays.copyOf(point, point.length - 1)), point[point.length - 1]);
    }
}
