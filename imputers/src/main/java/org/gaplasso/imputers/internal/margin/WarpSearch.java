package org.gaplasso.imputers.internal.margin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Chooses a column's warp by likelihood. Censored cells count, so the choice also says what lies beyond a limit.
 *
 * @param extremes the origin of a warp must lie outside these
 * @param mean of the observed values
 */
record WarpSearch(double[] observed, Map<Interval, Integer> censored, Interval extremes, double mean) {
    /** A normal column whose lower half is missing has a skewness of 1, and is better left straight. */
    private static final double LEAST_SKEWNESS = 1.25;

    /** The log-likelihood that a plain logarithm must gain, and one whose origin is fitted. */
    private static final double PRICE_OF_LOG = 2;

    private static final double PRICE_OF_ORIGIN = 6;
    /** Where no tail has to be guessed, a milder skew than would gain this for each cell is left alone. */
    private static final double LEAST_GAIN_PER_CELL = 0.05;

    /** The origin's distance from the extreme, as a multiple of the mean's. */
    private static final double NEAREST = 0.003;

    private static final double FURTHEST = 5;
    /** The likelihood of a pile of cells on the extreme would rise without end as the origin came nearer. */
    private static final double NEAREST_TO_PILE = 0.1;

    Optional<NormalFit> best(double skewness) {
        boolean anyCensored = !censored.isEmpty();
        if (!anyCensored && Math.abs(skewness) < LEAST_SKEWNESS) {
            return Optional.empty();
        }
        List<NormalFit> fits = new ArrayList<>();
        if (anyCensored || skewness > 0) {
            fits.add(withFittedOrigin(1, extremes.lower()));
            if (extremes.lower() > 0) {
                fits.add(fit(new Warp(1, 0, extremes.lower() / 2)));
            }
        }
        if (skewness < 0) {
            fits.add(withFittedOrigin(-1, extremes.upper()));
        }
        double toBeat = fit(Warp.NONE).logLikelihood() + (anyCensored ? 0 : LEAST_GAIN_PER_CELL * observed.length);
        return fits.stream()
                .filter(fit -> Double.isFinite(worth(fit)) && fit.warp().nearest() > 0 && worth(fit) > toBeat)
                .max(Comparator.comparingDouble(WarpSearch::worth));
    }

    private static double worth(NormalFit fit) {
        return fit.logLikelihood() - (fit.warp().origin() == 0 ? PRICE_OF_LOG : PRICE_OF_ORIGIN);
    }

    private NormalFit withFittedOrigin(int sign, double extreme) {
        double nearest = censored.isEmpty() && Shape.pilesUp(observed, extreme) ? NEAREST_TO_PILE : NEAREST;
        double best = new BrentOptimizer(1e-9, 0.1)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new SearchInterval(Math.log(nearest), Math.log(FURTHEST)),
                        new UnivariateObjectiveFunction(
                                at -> fit(warp(sign, extreme, at)).logLikelihood()))
                .getPoint();
        return fit(warp(sign, extreme, best));
    }

    private Warp warp(int sign, double extreme, double logMultiple) {
        double distance = Math.abs(mean - extreme) * Math.exp(logMultiple);
        return new Warp(sign, extreme - sign * distance, distance / 2);
    }

    private NormalFit fit(Warp warp) {
        return NormalFit.of(warp, observed, censored);
    }
}
