package org.gaplasso.internal.model;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.gaplasso.Model;
import org.gaplasso.spi.Family;

/**
 * The way from a row's predictor to its expected response.
 *
 * @param name the family's
 * @param noise the family's dispersion, and by what to multiply the variance that filling adds
 * @param fitVariance what the errors of the coefficients add to a typical predictor, except for a normal response, whose noise includes it
 * @param logShift if the response is a logarithm, what to add to a predictor to get the logarithm of the mean
 */
public record ResponseScale(String name, Family family, Noise noise, double fitVariance, OptionalDouble logShift) {
    private static final int NODES = 21;

    public ResponseScale ofLogarithm(double shift) {
        return new ResponseScale(name, family, noise, fitVariance, OptionalDouble.of(shift));
    }

    /** Returns the prediction in the table's own unit. */
    public Model.Prediction predict(double predictor, double fillVariance) {
        Model.Prediction fitted = asFitted(predictor, fillVariance);
        if (logShift.isEmpty()) {
            return fitted;
        }
        double mean = Math.exp(fitted.value() + noise.fillFactor() * fillVariance / 2 + logShift.getAsDouble());
        return new Model.Prediction(mean, mean * Math.sqrt(Math.expm1(Math.pow(fitted.standardError(), 2))));
    }

    /** Returns the prediction of the response that was fitted, which may be a logarithm. */
    private Model.Prediction asFitted(double predictor, double fillVariance) {
        if (family.isNormal()) {
            return new Model.Prediction(predictor, Math.sqrt(noise.variance(fillVariance)));
        }
        double ofGaps = noise.fillFactor() * fillVariance;
        double mean = expected(predictor, fillVariance);
        DoubleUnaryOperator squaredError =
                eta -> Math.pow(family.mean(eta) - mean, 2) + family.variance(family.mean(eta), noise.base());
        return new Model.Prediction(
                mean, Math.sqrt(NormalQuadrature.of(NODES).mean(squaredError, predictor, ofGaps + fitVariance)));
    }

    /** Returns the expected value of the response that was fitted. */
    public double expected(double predictor, double fillVariance) {
        double ofGaps = noise.fillFactor() * fillVariance;
        return ofGaps == 0 || family.isNormal()
                ? family.mean(predictor)
                : NormalQuadrature.of(NODES).mean(family::mean, predictor, ofGaps);
    }
}
