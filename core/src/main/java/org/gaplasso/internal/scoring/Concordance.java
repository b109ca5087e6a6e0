package org.gaplasso.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Of the weighted pairs in which one row had its event while the other was still at risk, the share in which it also had
 * the higher prediction. Tied predictions count half. With events at time 0 and the rest at time 1, it is the AUC.
 */
record Concordance(double concordant, double comparable) {
    static Concordance of(double[] predictions, double[] times, double[] events, double[] weights) {
        double[] sorted = Arrays.stream(predictions).sorted().distinct().toArray();
        // A Fenwick tree of the weight at risk, by rank of prediction.
        double[] tree = new double[sorted.length + 1];
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -times[i]).thenComparingDouble(i -> events[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double concordant = 0;
        double comparable = 0;
        int entered = 0;
        for (int i : order) {
            // Events at one time are not compared with each other.
            while (times[order[entered]] > times[i] || events[order[entered]] < events[i]) {
                int row = order[entered++];
                for (int at = Arrays.binarySearch(sorted, predictions[row]) + 1; at < tree.length; at += at & -at) {
                    tree[at] += weights[row];
                }
            }
            int rank = Arrays.binarySearch(sorted, predictions[i]);
            concordant += events[i] * weights[i] * (upTo(rank, tree) + upTo(rank + 1, tree)) / 2;
            comparable += events[i] * weights[i] * upTo(sorted.length, tree);
        }
        return new Concordance(concordant, comparable);
    }

    private static double upTo(int count, double[] tree) {
        double sum = 0;
        for (int at = count; at > 0; at -= at & -at) {
            sum += tree[at];
        }
        return sum;
    }

    Concordance plus(Concordance other) {
        return new Concordance(concordant + other.concordant, comparable + other.comparable);
    }
}
