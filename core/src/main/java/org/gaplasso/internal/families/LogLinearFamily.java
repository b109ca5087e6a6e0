package org.gaplasso.internal.families;

import java.util.stream.IntStream;
import org.gaplasso.spi.LogDensity;

/** Events that arrive at the rate e<sup>η</sup>. The Poisson log-density is divided by the dispersion. */
abstract class LogLinearFamily extends PlainFamily {
    private static final long serialVersionUID = 1L;

    /** No count comes near e to this power, and sums of such rates squared still fit in a double. */
    private static final double LARGEST_PREDICTOR = 200;

    /** Most counts are small, and every step would take their logarithms again. */
    private static final double[] SMALL_LOGS =
            IntStream.range(0, 256).mapToDouble(Math::log).toArray();

    LogLinearFamily(String name, String description, Outcome outcome) {
        super(name, description, outcome);
    }

    @Override
    public LogDensity logDensity(double response, double predictor, double dispersion) {
        double rate = mean(predictor);
        // Measured from the best that the count allows, so that large counts leave nothing large to cancel.
        double fit = response > 0 ? response * (Math.min(predictor, LARGEST_PREDICTOR) - logOf(response) + 1) : 0;
        return new LogDensity((fit - rate) / dispersion, (response - rate) / dispersion, -rate / dispersion);
    }

    private static double logOf(double count) {
        int whole = (int) count;
        return whole == count && whole < SMALL_LOGS.length ? SMALL_LOGS[whole] : Math.log(count);
    }

    @Override
    public double mean(double predictor) {
        return Math.exp(Math.min(predictor, LARGEST_PREDICTOR));
    }

    @Override
    public double link(double mean) {
        return Math.log(mean);
    }
}
