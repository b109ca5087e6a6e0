package org.gaplasso.diagnostics.internal.rehearsal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How the supports {@code found} in the trials of one scenario compare with the {@code planted} one. All ascend. */
record Recovery(int[] planted, List<int[]> found) {
    /** Returns the share of trials that found exactly the planted features. */
    double exact() {
        return mean(support -> Arrays.equals(support, planted) ? 1 : 0);
    }

    /** Returns the share of trials that found {@code feature}. */
    double of(int feature) {
        return mean(support -> Arrays.binarySearch(support, feature) >= 0 ? 1 : 0);
    }

    /** Returns the share of the planted features that a trial found, on average. */
    double shareFound() {
        return Arrays.stream(planted).mapToDouble(this::of).average().orElse(0);
    }

    /** Returns the number of other features that a trial selected, on average. */
    double falseFeatures() {
        return mean(support -> (double) Arrays.stream(support)
                .filter(j -> Arrays.binarySearch(planted, j) < 0)
                .count());
    }

    private double mean(ToDoubleFunction<int[]> figure) {
        return found.stream().mapToDouble(figure).average().orElse(0);
    }
}
