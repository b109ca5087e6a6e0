package org.gaplasso.internal.penalised;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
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
    public Local at(double[] point, int[] features) {
        Score score = scorer.at(likelihoodAt(point), features, false);
        last = Double.isFinite(score.value()) ? score.likelihood() : last;
        double[] scales = scales(features);
        double[] descent = new double[point.length];
        for (int k = 0; k < scales.length; k++) {
            descent[k < features.length ? features[k] : point.length - 1] = unit() * scales[k] * score.gradient()[k];
        }
        return new Local(
                -unit() * score.value(), descent, (among, newest) -> curvature(score.likelihood(), among, newest));
    }

    private double[][] curvature(Likelihood point, int[] features, int newest) {
        double[][] curvature = scorer.information(point, features, newest);
        double[] scales = scales(features);
        double[] ofNewest = Arrays.copyOfRange(scales, features.length - newest, scales.length);
        for (int k = 0; k < scales.length; k++) {
            double ofRow = unit() * scales[k];
            for (int l = 0; l <= newest; l++) {
                curvature[k][l] *= ofRow * ofNewest[l];
            }
        }
        return curvature;
    }

    @Override
    public double[][] descents(List<double[]> points) {
        double[][] descents =
                scorer.gradients(points.stream().map(this::likelihoodAt).toList());
        for (int j = 0; j < descents.length; j++) {
            double scale = unit() * factors[j];
            for (int k = 0; k < points.size(); k++) {
                descents[j][k] *= scale;
            }
        }
        return descents;
    }

    private Likelihood likelihoodAt(double[] point) {
        double[] coefficients = new double[point.length - 1];
        for (int j = 0; j < coefficients.length; j++) {
            coefficients[j] = point[j] * factors[j];
        }
        return last.withFit(new LinearFit(point[coefficients.length], coefficients));
    }

    private double unit() {
        return last.dispersion() / scorer.rows();
    }

    private double[] scales(int[] features) {
        double[] scales = new double[features.length + 1];
        for (int k = 0; k < features.length; k++) {
            scales[k] = factors[features[k]];
        }
        scales[features.length] = scorer.movesIntercept(last) ? 1 : 0;
        return scales;
    }

    @Override
    public void solved(double[] point) {
        intercepts.put(DoubleBuffer.wrap(Arrays.copyOf(point, point.length - 1)), point[point.length - 1]);
    }
}
