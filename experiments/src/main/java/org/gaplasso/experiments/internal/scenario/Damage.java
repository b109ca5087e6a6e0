package org.gaplasso.experiments.internal.scenario;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.gaplasso.data.InputException;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;

/** What happens to a row on its way into a table, apart from gaps: slips, and values below a limit of detection. Thread-safe. */
final class Damage {
    /** How a value below its limit is written down. */
    enum NonDetect {
        LIMIT,
        HALF_LIMIT,
        GAP
    }

    private final double slips;
    private final double responseSlips;
    private final NonDetect nonDetect;

    /** What a slip adds to each column, and its limit: 0 and −∞ for a column that has none. */
    private final double[] slipSizes;

    private final double[] limits;
    private final double responseSlipSize;
    private final double responseLimit;

    Damage(Options settings, Population population, Supplier<double[]> responses) {
        slips = settings.find(Keys.SLIPS).orElse(0.0);
        responseSlips = settings.find(Keys.RESPONSE_SLIPS).orElse(0.0);
        nonDetect = settings.find(Keys.NON_DETECTS_AS)
                .map(given -> Keys.chosen(NonDetect.class, settings, Keys.NON_DETECTS_AS))
                .orElse(NonDetect.GAP);
        double size = settings.find(Keys.SLIP_SIZE).orElse(0.0);
        int columns = population.features().size();
        slipSizes = IntStream.range(0, columns)
                .mapToDouble(j -> slips > 0 && population.isContinuous(j) ? size * population.spread(j) : 0)
                .toArray();
        Optional<double[]> quantiles = positive(settings, Keys.NON_DETECTS).map(population::quantiles);
        limits = IntStream.range(0, columns)
                .mapToDouble(j -> quantiles
                        .filter(all -> population.isContinuous(j))
                        .map(all -> SyntheticPopulation.rounded(all[j]))
                        .orElse(Double.NEGATIVE_INFINITY))
                .toArray();
        responseSlipSize = responseSlips > 0 ? size * Math.sqrt(StatUtils.populationVariance(responses.get())) : 0;
        responseLimit = positive(settings, Keys.RESPONSE_NON_DETECTS)
                .map(share -> SyntheticPopulation.rounded(StatUtils.percentile(responses.get(), 100 * share)))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    boolean tellsLimits() {
        return nonDetect == NonDetect.LIMIT;
    }

    void toFeatures(SimulatedRow row, RandomGenerator random) {
        for (int j = 0; j < row.cells.length; j++) {
            if (slipSizes[j] > 0 && random.nextDouble() < slips) {
                row.cells[j] += slipSizes[j];
            }
            boolean undetected = row.cells[j] < limits[j];
            row.limits[j] = undetected && tellsLimits() ? limits[j] : Double.NaN;
            if (undetected) {
                row.cells[j] = inPlaceOf(limits[j]);
            }
        }
    }

    void toResponse(SimulatedRow row, RandomGenerator random) {
        if (responseSlips > 0 && random.nextDouble() < responseSlips) {
            row.response += responseSlipSize;
        }
        boolean undetected = row.response < responseLimit;
        row.responseLimit = undetected && tellsLimits() ? responseLimit : Double.NaN;
        if (undetected) {
            row.response = inPlaceOf(responseLimit);
        }
    }

    private double inPlaceOf(double limit) {
        if (nonDetect != NonDetect.HALF_LIMIT) {
            return Double.NaN;
        }
        if (limit <= 0) {
            throw new InputException("The limit of detection is " + limit + ", so half of it is no lower. Make the"
                    + " features positive with shift or the distribution log-normal, and the response with baseline.");
        }
        return limit / 2;
    }

    private static Optional<Double> positive(Options settings, Option<Double> key) {
        return settings.find(key).filter(share -> share > 0);
    }
}
