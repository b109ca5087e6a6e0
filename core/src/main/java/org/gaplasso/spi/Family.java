package org.gaplasso.spi;

import java.io.Serializable;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * How a response y depends on a row's linear predictor η = b + xᵀw. The pipeline integrates the gaps out of this
 * density, and turns it into the Lasso problems that solvers and selectors know.
 *
 * <p>The <em>dispersion</em> φ is the noise variance of a number, the overdispersion of a count, and otherwise 1. The
 * pipeline chooses it so that the squared slopes sum to minus the sum of the curvatures. The Lasso at λ minimises
 * −φ·(mean log-density) + λ·Σ f<sub>j</sub>|w<sub>j</sub>|.
 *
 * <p>A family is immutable, is called from several threads at once, and travels to a cluster's executors.
 */
@Unsettled
public interface Family extends Serializable {
    /** What a response holds. The pipeline checks it and codes it before a family sees it. */
    enum Outcome {
        /** Any number. */
        NUMBER,
        /** 1 for an event and 0 for none. */
        EVENT,
        /** Zero or more. The logarithm of a row's exposure is added to its predictor. The dispersion is at least 1. */
        COUNT,
        /**
         * A time to an event. The family sees y = 1 for the event and 0 for a censored time, and the logarithm of the
         * cumulative baseline hazard at that time in place of the intercept.
         */
        TIME
    }

    /** Returns what the response holds. */
    Outcome outcome();

    /** Returns log p(y | η), which must be concave in η and finite wherever η is. */
    LogDensity logDensity(double response, double predictor, double dispersion);

    /** Returns the expected response at a predictor; for a time, the relative hazard. */
    double mean(double predictor);

    /** Returns the predictor at which the expected response is {@code mean}. It is infinite at the ends of the range. */
    double link(double mean);

    /** Returns the variance of a response whose expected value is {@code mean}. */
    double variance(double mean, double dispersion);

    /** Draws a response, for simulation. A time is drawn under a baseline hazard of 1, and is not censored. */
    double draw(double predictor, double dispersion, RandomGenerator random);

    /** Returns what e<sup>w</sup> is called for a coefficient w, such as "odds ratio"; empty if it has no meaning. */
    default Optional<String> ratio() {
        return Optional.empty();
    }

    /**
     * Returns whether y is normal with mean η and variance φ. Gaps and detection limits then integrate out in closed
     * form, and the likelihood is least squares.
     */
    default boolean isNormal() {
        return false;
    }
}
