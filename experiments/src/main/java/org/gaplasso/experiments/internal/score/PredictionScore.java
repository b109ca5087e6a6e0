package org.gaplasso.experiments.internal.score;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gaplasso.data.Dataset;
import org.gaplasso.spi.Family;

/** Scores predictions for weighted rows by the usual measure of their kind of response. NaN means that it cannot be told. */
final class PredictionScore {
    private final Dataset rows;
    private final double[] response;
    private final double[] weights;
    private final double[] predicted;

    private PredictionScore(Dataset rows, double[] predicted) {
        this.rows = rows;
        this.response = rows.response();
        this.weights = rows.weights().orElseGet(() -> ones(rows));
        this.predicted = predicted;
    }

    /** Returns R² for a number, AUC for an event, the Poisson deviance explained for a count, and Harrell's C for a time. */
    static double of(Family.Outcome outcome, Dataset rows, double[] predicted) {
        PredictionScore score = new PredictionScore(rows, predicted);
        return switch (outcome) {
            case NUMBER -> score.explained(ones(rows), (actual, mean) -> (actual - mean) * (actual - mean));
            case COUNT -> score.explained(rows.exposure().orElseGet(() -> ones(rows)), PredictionScore::countDeviance);
            case EVENT -> score.concordance(new double[rows.rows()], score.higherOfTwoValues());
            case TIME -> score.concordance(rows.response(), rows.events().orElseGet(() -> ones(rows)));
        };
    }

    private double explained(double[] exposure, DoubleBinaryOperator deviance) {
        double mean = MathArrays.linearCombination(weights, response) / MathArrays.linearCombination(weights, exposure);
        double residual = 0;
        double total = 0;
        for (int i = 0; i < rows.rows(); i++) {
            residual += weights[i] * deviance.applyAsDouble(response[i], exposure[i] * predicted[i]);
            total += weights[i] * deviance.applyAsDouble(response[i], exposure[i] * mean);
        }
        return total > 0 && Double.isFinite(residual) ? 1 - residual / total : Double.NaN;
    }

    private static double countDeviance(double count, double mean) {
        return (count > 0 ? count * Math.log(count / mean) : 0) - (count - mean);
    }

    private double[] higherOfTwoValues() {
        double highest = StatUtils.max(response);
        return DoubleStream.of(response).map(value -> value == highest ? 1 : 0).toArray();
    }

    /**
     * Of the pairs in which one row had the event while the other was still without it, the share in which that row has the
     * higher prediction. A tie counts half. With one time for all rows, this is the AUC.
     */
    private double concordance(double[] times, double[] events) {
        int[] latestFirst = IntStream.range(0, rows.rows())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -times[i]).thenComparingDouble(i -> events[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Outlasting outlasting = new Outlasting(predicted);
        double agreeing = 0;
        double pairs = 0;
        int added = 0;
        for (int i : latestFirst) {
            if (events[i] == 1) {
                while (times[latestFirst[added]] > times[i] || events[latestFirst[added]] != 1) {
                    int other = latestFirst[added++];
                    outlasting.add(predicted[other], weights[other]);
                }
                agreeing += weights[i] * outlasting.below(predicted[i]);
                pairs += weights[i] * outlasting.total;
            }
        }
        return agreeing / pairs;
    }

    private static double[] ones(Dataset rows) {
        return DoubleStream.generate(() -> 1).limit(rows.rows()).toArray();
    }

    /** The weights of rows by their predictions, in a Fenwick tree. */
    private static final class Outlasting {
        private final double[] levels;
        private final double[] tree;
        private double total;

        Outlasting(double[] predictions) {
            levels = DoubleStream.of(predictions).sorted().distinct().toArray();
            tree = new double[levels.length + 1];
        }

        void add(double prediction, double weight) {
            total += weight;
            for (int node = Arrays.binarySearch(levels, prediction) + 1; node < tree.length; node += node & -node) {
                tree[node] += weight;
            }
        }

        /** Counts half of the weight at the prediction itself. */
        double below(double prediction) {
            int level = Arrays.binarySearch(levels, prediction);
            return (inFirst(level) + inFirst(level + 1)) / 2;
        }

        private double inFirst(int count) {
            double sum = 0;
            for (int node = count; node > 0; node -= node & -node) {
                sum += tree[node];
            }
            return sum;
        }
    }
}
