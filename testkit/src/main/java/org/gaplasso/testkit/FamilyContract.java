package org.gaplasso.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.numeric.Kernels;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.Family.Outcome;
import org.gaplasso.spi.LogDensity;
import org.gaplasso.spi.Unsettled;
import org.junit.jupiter.api.Test;

/**
 * Tests that the methods of a {@link Family} describe one distribution: its derivatives are those of its log-density,
 * and its draws come from that density and have its mean.
 */
@Unsettled
public abstract class FamilyContract extends PluginContract<Family> {
    private static final double[] RISING_PREDICTORS = {-1e4, -750, -100, -40, -9, -3, -1, 0, 1, 3, 9, 40, 100, 750, 1e4
    };
    private static final double STEP = 1e-4;
    private static final double TOLERANCE = 1e-5;

    private static final double[] TRUTH = {1, 0, -0.8};
    private static final int FIT_ROWS = 4000;
    private static final double FOLLOW_UP = 2;

    /** About seven standard errors of a logistic fit. */
    private static final double FIT_TOLERANCE = 0.35;

    /** For subclasses. */
    protected FamilyContract() {}

    @Override
    final List<?> answer(Family family, int input, int threads) {
        return Observation.some(family, input).stream()
                .map(seen -> List.of(seen, seen.density(family, 0), family.mean(seen.predictor())))
                .toList();
    }

    @Test
    final void givesTheDerivativesOfItsLogDensity() {
        Family family = plugin();
        for (Observation seen : Observation.some(family, 0)) {
            LogDensity density = seen.density(family, 0);
            assertDerivative(
                    density.slope(),
                    shift -> seen.density(family, shift).value(),
                    "At " + seen + " the slope is not the derivative of the value");
            assertDerivative(
                    density.curvature(),
                    shift -> seen.density(family, shift).slope(),
                    "At " + seen + " the curvature is not the derivative of the slope");
        }
    }

    @Test
    final void isConcave() {
        Family family = plugin();
        for (Observation seen : Observation.some(family, 0)) {
            double before = Double.POSITIVE_INFINITY;
            for (double predictor : RISING_PREDICTORS) {
                LogDensity density = seen.at(predictor).density(family, 0);
                assertTrue(
                        density.curvature() <= 0 && density.slope() <= before + TOLERANCE,
                        "The log-density must be concave, or a fit may end at a false optimum. At " + seen.at(predictor)
                                + " it is " + density + ", after a slope of " + before + ".");
                before = density.slope();
            }
        }
    }

    @Test
    final void staysFiniteAtExtremePredictors() {
        Family family = plugin();
        for (Observation seen : Observation.some(family, 0)) {
            for (double predictor : RISING_PREDICTORS) {
                LogDensity density = seen.at(predictor).density(family, 0);
                double mean = family.mean(predictor);
                assertTrue(
                        Stream.of(density.value(), density.slope(), density.curvature(), mean)
                                .allMatch(Double::isFinite),
                        "At " + seen.at(predictor) + " there is " + density + " and the mean " + mean + ". A trial step"
                                + " can go this far. Work in logarithms, and cap what would overflow.");
            }
        }
    }

    @Test
    final void linksAMeanBackToItsPredictor() {
        Family family = plugin();
        for (Observation seen : Observation.some(family, 0)) {
            double mean = family.mean(seen.predictor());
            assertEquals(seen.predictor(), family.link(mean), TOLERANCE, "link() must be the inverse of mean().");
            double variance = family.variance(mean, seen.dispersion());
            assertTrue(variance >= 0 && Double.isFinite(variance), "At " + seen + " the variance is " + variance + ".");
        }
    }

    @Test
    final void drawsResponsesWithItsMean() {
        Family family = plugin();
        for (Draws draws : Draws.some(family)) {
            double mean = family.mean(draws.predictor());
            draws.assertAllFit(family.outcome());
            if (family.outcome() == Outcome.TIME) {
                draws.assertMean(1 / mean, time -> time, "A time must be drawn at the hazard that mean() gives.");
            } else {
                draws.assertMean(mean, response -> response, "draw() and mean() disagree.");
            }
            // A robust family's variance() may describe the bulk of its rows, without the tails that it draws.
            if (family.outcome() == Outcome.EVENT || family.outcome() == Outcome.COUNT || family.isNormal()) {
                draws.assertMean(
                        family.variance(mean, draws.dispersion()),
                        response -> (response - mean) * (response - mean),
                        "draw() and variance() disagree.");
            }
        }
    }

    @Test
    final void drawsFromItsOwnDensity() {
        Family family = plugin();
        for (Draws draws : Draws.some(family)) {
            draws.assertMean(
                    0,
                    drawn -> draws.density(family, drawn).slope(),
                    "The slope must average 0 at the true predictor, or the coefficients are biased.");
            draws.assertMean(
                    0,
                    drawn -> {
                        LogDensity density = draws.density(family, drawn);
                        return density.slope() * density.slope() + density.curvature();
                    },
                    "The squared slope plus the curvature must average 0, or the dispersion and intervals are wrong.");
        }
    }

    @Test
    final void isNormalIfItSaysSo() {
        Family family = plugin();
        for (Observation seen : Observation.some(family, 0)) {
            double leastSquares = (seen.response() - seen.predictor()) / seen.dispersion();
            assertTrue(
                    !family.isNormal() || Math.abs(seen.density(family, 0).slope() - leastSquares) <= TOLERANCE,
                    "With isNormal() true, the fit is least squares and ignores logDensity(). At " + seen
                            + " they differ.");
        }
    }

    @Test
    final void travelsToACluster() {
        Family copy = assertDoesNotThrow(() -> copy(plugin()), "A family must be Serializable, with all its fields.");
        assertSameAnswer(
                answer(plugin(), 0, 1),
                answer(copy, 0, 1),
                "A serialised copy behaves differently. Keep nothing that matters in a transient field.");
    }

    @Test
    final void recoversCoefficientsInThePipeline() {
        Family family = plugin();
        Result result = Bench.REFERENCE
                .withSelector(Reference.selector(0))
                .pipeline()
                .override(binder -> binder.bind(Family.class).toInstance(family))
                .build()
                .fit(dataset(family));
        assertTrue(
                result.notices().stream().noneMatch(notice -> notice.code().equals("not-converged")),
                () -> "An ordinary fit did not converge: " + result.notices());
        for (int j = 0; j < TRUTH.length; j++) {
            assertEquals(
                    TRUTH[j],
                    result.model().coefficients().getOrDefault("x" + (j + 1), 0.0),
                    FIT_TOLERANCE,
                    "A fit to the family's own draws missed a coefficient. Mend the other checks first.");
        }
    }

    /** Only the column without an effect has gaps, so that a plain imputer biases nothing. */
    private static Dataset dataset(Family family) {
        Random random = Seed.random(-2);
        double[][] rows = Synthetic.complete(FIT_ROWS, TRUTH.length, 0).toRows();
        double[] response = new double[FIT_ROWS];
        for (int i = 0; i < FIT_ROWS; i++) {
            response[i] = family.draw(Kernels.dot(TRUTH, rows[i], TRUTH.length), 1, random);
            rows[i][1] = i % 10 == 0 ? Double.NaN : rows[i][1];
        }
        if (family.outcome() != Outcome.TIME) {
            return Dataset.of(rows, response);
        }
        double[] times =
                Arrays.stream(response).map(time -> Math.min(time, FOLLOW_UP)).toArray();
        return Dataset.of(rows, times)
                .withEvents(Arrays.stream(response)
                        .map(time -> time < FOLLOW_UP ? 1 : 0)
                        .toArray());
    }

    /** The derivative lies between the differences to either side, also at a kink such as Huber's. */
    private static void assertDerivative(double claimed, DoubleUnaryOperator function, String fault) {
        double left = (function.applyAsDouble(0) - function.applyAsDouble(-STEP)) / STEP;
        double right = (function.applyAsDouble(STEP) - function.applyAsDouble(0)) / STEP;
        double slack = TOLERANCE * (1 + Math.abs(claimed));
        assertTrue(
                claimed >= Math.min(left, right) - slack && claimed <= Math.max(left, right) + slack,
                fault + ": it is " + claimed + ", but differences give " + (left + right) / 2 + ".");
    }

    private static Family copy(Family family) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(family);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return (Family) in.readObject();
        }
    }
}
