package org.gaplasso.spi;

import java.util.function.Supplier;
import org.gaplasso.numeric.Kernels;
import org.jspecify.annotations.Nullable;

/** What a {@link LassoProblem} knows of each column alone: the diagonal of G, and c. */
record Moments(double[] diagonal, double[] correlations) {
    /** Puts off the pass over the columns, which a solver that takes the whole Gram matrix never needs. */
    static Supplier<Moments> whenNeeded(double[][] columns, double[] response) {
        return new Supplier<>() {
            // Threads that race compute equal values, and a record's fields are safe to share.
            private @Nullable Moments known;

            @Override
            public Moments get() {
                Moments moments = known;
                if (moments == null) {
                    moments = of(columns, response);
                    known = moments;
                }
                return moments;
            }
        };
    }

    private static Moments of(double[][] columns, double[] response) {
        int n = response.length;
        double[] diagonal = new double[columns.length];
        double[] correlations = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            diagonal[j] = Kernels.dot(columns[j], columns[j], n) / n;
            correlations[j] = Kernels.dot(columns[j], response, n) / n;
        }
        return new Moments(diagonal, correlations);
    }
}
