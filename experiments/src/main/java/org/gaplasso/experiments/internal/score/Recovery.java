package org.gaplasso.experiments.internal.score;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** How close estimated coefficients are to the true ones. */
record Recovery(int found, int falseFeatures, int missed, double largestError, double euclideanError) {
    /** Compares two sets of non-zero coefficients by name. */
    static Recovery of(Map<String, Double> estimate, Map<String, Double> truth) {
        int found = (int) estimate.keySet().stream().filter(truth::containsKey).count();
        double[] errors = Stream.concat(truth.keySet().stream(), estimate.keySet().stream())
                .distinct()
                .mapToDouble(name -> Math.abs(estimate.getOrDefault(name, 0.0) - truth.getOrDefault(name, 0.0)))
                .toArray();
        return new Recovery(
                found,
                estimate.size() - found,
                truth.size() - found,
                DoubleStream.of(errors).max().orElse(0),
                MathArrays.safeNorm(errors));
    }

    double exact() {
        return falseFeatures + missed == 0 ? 1 : 0;
    }

    /** Selecting nothing when nothing is true scores 1. */
    double f1() {
        return falseFeatures + missed == 0 ? 1 : 2.0 * found / (2 * found + falseFeatures + missed);
    }
}
