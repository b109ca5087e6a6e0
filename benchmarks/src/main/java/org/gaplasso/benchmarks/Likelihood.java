package org.gaplasso.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Half the mean deviance of a family, at its best intercept: the loss in glmnet's objective, computed apart from any contender. */
final class Likelihood {
    private static final int NEWTON_STEPS = 50;
    private static final double SMALLEST_STEP = 1e-12;

    private final Response response;
    private final double[] values;
    private final double[] events;

    /** Synthetic times have no ties. */
    private final int[] latestFirst;

    /** A loss, and each row's response less its fitted mean: minus n times the loss's slope in that row's predictor. */
    record Fit(double loss, double[] residuals) {}

    Likelihood(Response response, double[] values, double[] events) {
        this.response = response;
        this.values = values;
        this.events = events;
        latestFirst = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Fit at(double[] predictors) {
        return switch (response) {
            case GAUSSIAN -> throw new IllegalStateException("LassoProblem has the Gaussian objective");
            case BINOMIAL -> logistic(predictors);
            case POISSON -> logLinear(predictors);
            case COX -> partial(predictors);
        };
    }

    private Fit logistic(double[] predictors) {
        double intercept = 0;
        double[] residuals = new double[values.length];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double information = 0;
            for (int i = 0; i < values.length; i++) {
                double mean = 1 / (1 + Math.exp(-intercept - predictors[i]));
                residuals[i] = values[i] - mean;
                information += mean * (1 - mean);
            }
            double change = Arrays.stream(residuals).sum() / information;
            if (Math.abs(change) < SMALLEST_STEP) {
                break;
            }
            intercept += Math.max(-1, Math.min(1, change));
        }
        return new Fit(
                Arrays.stream(residuals)
                                .map(residual -> -Math.log1p(-Math.abs(residual)))
                                .sum()
                        / values.length,
                residuals);
    }

    private Fit logLinear(double[] predictors) {
        double rate = Arrays.stream(values).sum()
                / Arrays.stream(predictors).map(Math::exp).sum();
        double[] residuals = new double[values.length];
        double loss = 0;
        for (int i = 0; i < values.length; i++) {
            double mean = rate * Math.exp(predictors[i]);
            residuals[i] = values[i] - mean;
            loss += values[i] > 0 ? values[i] * Math.log(values[i] / mean) : 0;
        }
        return new Fit(loss / values.length, residuals);
    }

    private Fit partial(double[] predictors) {
        double[] atRisk = new double[values.length];
        double sum = 0;
        double loss = 0;
        for (int i : latestFirst) {
            sum += Math.exp(predictors[i]);
            atRisk[i] = sum;
            loss += events[i] * (Math.log(sum) - predictors[i]);
        }
        double[] residuals = new double[values.length];
        double hazard = 0;
        for (int place = values.length - 1; place >= 0; place--) {
            int i = latestFirst[place];
            hazard += events[i] / atRisk[i];
            residuals[i] = events[i] - hazard * Math.exp(predictors[i]);
        }
        return new Fit(loss / values.length, residuals);
    }
}
