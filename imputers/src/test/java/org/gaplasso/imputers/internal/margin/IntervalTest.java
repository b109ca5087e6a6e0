package org.gaplasso.imputers.internal.margin;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(1, 0.5);

    private static double integral(DoubleUnaryOperator function, Interval over) {
        return new SimpsonIntegrator(1e-10, 1e-300, 6, 30)
                .integrate(1 << 20, t -> function.applyAsDouble(t) * NORMAL.density(t), over.clamp(-6), over.clamp(8));
    }

    @ParameterizedTest
    @CsvSource({"-Infinity, 0.8", "2, Infinity", "0.5, 2.5", "-2, -1.5", "-Infinity, Infinity"})
    void momentsAgreeWithQuadratureOnEitherScale(double lower, double upper) {
        Interval limits = new Interval(lower, upper);
        double chance = integral(t -> 1, limits);
        double mean = integral(t -> t, limits) / chance;
        double own = integral(Math::exp, limits) / chance;

        Interval.Truncated truncated = limits.truncate(1, 0.5);
        Expected warped = new Warp(1, 3, 1e-9).expect(1, 0.25, new Interval(3 + Math.exp(lower), 3 + Math.exp(upper)));
        Expected mirrored = new Warp(-1, 0, 1e-9).expect(-1, 0.25, new Interval(-Math.exp(upper), -Math.exp(lower)));

        assertThat(truncated.logChance()).isCloseTo(Math.log(chance), within(1e-6));
        assertThat(truncated.mean()).isCloseTo(mean, within(1e-6));
        assertThat(truncated.variance()).isCloseTo(integral(t -> Math.pow(t - mean, 2), limits) / chance, within(1e-6));
        assertThat(warped.value()).isCloseTo(3 + own, within(1e-6));
        assertThat(mirrored.value()).isCloseTo(-own, within(1e-6));
        assertThat(warped.variance())
                .isCloseTo(integral(t -> Math.pow(Math.exp(t) - own, 2), limits) / chance, within(1e-6));
        Random random = new Random(1);
        assertThat(DoubleStream.generate(() -> limits.draw(1, 0.5, random))
                        .limit(5000)
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, within(0.02));
    }

    @Test
    void farInATailTheMassSitsOnTheLimit() {
        assertThat(new Interval(NEGATIVE_INFINITY, -100).truncate(0, 1).mean()).isCloseTo(-100.01, within(1e-5));
        assertThat(new Interval(100, POSITIVE_INFINITY).draw(0, 1, new Random(1)))
                .isBetween(100.0, 100.1);
    }
}
