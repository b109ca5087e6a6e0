package org.gaplasso.internal.families;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well512a;

/** The {@code poisson} family: a count with the mean e<sup>η</sup>, and φ times that as its variance. */
final class PoissonFamily extends LogLinearFamily {
    private static final long serialVersionUID = 1L;

    /** From this rate on, a count is normal to within its rounding. */
    private static final double NORMAL_RATE = 1e6;

    PoissonFamily() {
        super("poisson", "A count, perhaps overdispersed or per unit of exposure, with rate ratios.", Outcome.COUNT);
    }

    @Override
    public double variance(double mean, double dispersion) {
        return mean * dispersion;
    }

    /** An overdispersed count is negative binomial: a Poisson count whose rate has a gamma distribution. */
    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        Well512a source = new Well512a(random.nextLong());
        double excess = dispersion - 1;
        double mean = Math.max(mean(predictor), Double.MIN_NORMAL);
        double rate = excess > 0 ? new GammaDistribution(source, mean / excess, excess).sample() : mean;
        if (rate > NORMAL_RATE) {
            return Math.rint(rate + Math.sqrt(rate) * random.nextGaussian());
        }
        return rate > 0
                ? new PoissonDistribution(
                                source,
                                rate,
                                PoissonDistribution.DEFAULT_EPSILON,
                                PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                        .sample()
                : 0;
    }

    @Override
    public Optional<String> ratio() {
        return Optional.of("rate ratio");
    }
}
