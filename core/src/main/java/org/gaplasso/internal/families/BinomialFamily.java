package org.gaplasso.internal.families;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gaplasso.spi.LogDensity;

/** The {@code binomial} family: P(y = 1) = 1/(1 + e<sup>−η</sup>). */
final class BinomialFamily extends PlainFamily {
    private static final long serialVersionUID = 1L;

    BinomialFamily() {
        super("binomial", "An event that happened or did not: logistic regression, with odds ratios.", Outcome.EVENT);
    }

    @Override
    public LogDensity logDensity(double response, double predictor, double dispersion) {
        // In terms of the rarer outcome, whose odds cannot overflow.
        double odds = Math.exp(-Math.abs(predictor));
        double likelier = 1 / (1 + odds);
        double rarer = odds * likelier;
        double sawRarer = predictor > 0 ? 1 - response : response;
        return new LogDensity(
                Math.log(likelier) - sawRarer * Math.abs(predictor),
                predictor > 0 ? rarer - sawRarer : sawRarer - rarer,
                -rarer * likelier);
    }

    @Override
    public double mean(double predictor) {
        return 1 / (1 + Math.exp(-predictor));
    }

    @Override
    public double link(double mean) {
        return Math.log(mean / (1 - mean));
    }

    @Override
    public double variance(double mean, double dispersion) {
        return mean * (1 - mean);
    }

    @Override
    public double draw(double predictor, double dispersion, RandomGenerator random) {
        return random.nextDouble() < mean(predictor) ? 1 : 0;
    }

    @Override
    public Optional<String> ratio() {
        return Optional.of("odds ratio");
    }
}
