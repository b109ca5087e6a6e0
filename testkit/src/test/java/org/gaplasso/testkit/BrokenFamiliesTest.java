package org.gaplasso.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.spi.LogDensity;
import org.junit.jupiter.api.Test;

/** Each family here has one fault. The check for it must fail with its lesson, and pass the sound family. */
class BrokenFamiliesTest {
    private enum Fault {
        NONE,
        SLOPE_WITHOUT_DISPERSION,
        CURVATURE_WITHOUT_DISPERSION,
        HEAVY_TAILS,
        OVERFLOW,
        WRONG_LINK,
        SHIFTED_DRAWS,
        HALVED_DRAWS,
        DISPERSION_AS_DEVIATION,
        FALSE_OUTCOME,
        FORGETFUL
    }

    @Test
    void wrongDerivatives() {
        assertCaught(
                Fault.SLOPE_WITHOUT_DISPERSION, FamilyContract::givesTheDerivativesOfItsLogDensity, "the slope is");
        assertCaught(Fault.SLOPE_WITHOUT_DISPERSION, FamilyContract::isNormalIfItSaysSo, "isNormal()");
        assertCaught(
                Fault.CURVATURE_WITHOUT_DISPERSION,
                FamilyContract::givesTheDerivativesOfItsLogDensity,
                "the curvature is");
    }

    @Test
    void densitiesThatAFitCannotClimb() {
        assertCaught(Fault.HEAVY_TAILS, FamilyContract::isConcave, "must be concave");
        assertCaught(Fault.OVERFLOW, FamilyContract::staysFiniteAtExtremePredictors, "Work in logarithms");
    }

    @Test
    void methodsThatDescribeDifferentDistributions() {
        assertCaught(Fault.WRONG_LINK, FamilyContract::linksAMeanBackToItsPredictor, "inverse of mean()");
        assertCaught(Fault.SHIFTED_DRAWS, FamilyContract::drawsResponsesWithItsMean, "mean() disagree");
        assertCaught(Fault.SHIFTED_DRAWS, FamilyContract::drawsFromItsOwnDensity, "biased");
        assertCaught(Fault.DISPERSION_AS_DEVIATION, FamilyContract::drawsResponsesWithItsMean, "variance() disagree");
        assertCaught(Fault.DISPERSION_AS_DEVIATION, FamilyContract::drawsFromItsOwnDensity, "squared slope");
        assertCaught(Fault.HALVED_DRAWS, FamilyContract::recoversCoefficientsInThePipeline, "missed a coefficient");
        assertCaught(Fault.FALSE_OUTCOME, FamilyContract::drawsResponsesWithItsMean, "the outcome COUNT");
    }

    @Test
    void aFamilyThatLosesAFieldOnTheWay() {
        assertCaught(Fault.FORGETFUL, FamilyContract::travelsToACluster, "transient");
    }

    private static void assertCaught(Fault fault, Consumer<FamilyContract> check, String lesson) {
        check.accept(contract(Fault.NONE));
        assertThatThrownBy(() -> check.accept(contract(fault)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(lesson);
    }

    private static FamilyContract contract(Fault fault) {
        return new FamilyContract() {
            @Override
            protected FamilyFactory factory() {
                return new Bench.OfFamily(new Normal(fault));
            }
        };
    }

    private static final class Normal implements Family {
        private static final long serialVersionUID = 1L;

        private final Fault fault;
        private final transient boolean original;

        Normal(Fault fault) {
            this.fault = fault;
            this.original = true;
        }

        @Override
        public Outcome outcome() {
            return fault == Fault.FALSE_OUTCOME ? Outcome.COUNT : Outcome.NUMBER;
        }

        @Override
        public LogDensity logDensity(double response, double predictor, double dispersion) {
            double residual = response - predictor;
            double value = -residual * residual / (2 * dispersion);
            double cauchy = 1 + residual * residual;
            return switch (fault) {
                case SLOPE_WITHOUT_DISPERSION -> new LogDensity(value, residual, -1);
                case CURVATURE_WITHOUT_DISPERSION -> new LogDensity(value, residual / dispersion, -1);
                case HEAVY_TAILS ->
                    new LogDensity(-Math.log(cauchy), 2 * residual / cauchy, 2 * (cauchy - 2) / (cauchy * cauchy));
                case OVERFLOW -> new LogDensity(Math.log(Math.exp(value)), residual / dispersion, -1 / dispersion);
                default -> new LogDensity(value, residual / dispersion, -1 / dispersion);
            };
        }

        @Override
        public double mean(double predictor) {
            return fault == Fault.FORGETFUL && !original ? 0 : predictor;
        }

        @Override
        public double link(double mean) {
            return fault == Fault.WRONG_LINK ? -mean : mean;
        }

        @Override
        public double variance(double mean, double dispersion) {
            return dispersion;
        }

        @Override
        public double draw(double predictor, double dispersion, RandomGenerator random) {
            double deviation = fault == Fault.DISPERSION_AS_DEVIATION ? dispersion : Math.sqrt(dispersion);
            double centre =
                    switch (fault) {
                        case SHIFTED_DRAWS -> predictor + 0.2;
                        case HALVED_DRAWS -> predictor / 2;
                        default -> predictor;
                    };
            return centre + deviation * random.nextGaussian();
        }

        @Override
        public boolean isNormal() {
            return true;
        }
    }
}
