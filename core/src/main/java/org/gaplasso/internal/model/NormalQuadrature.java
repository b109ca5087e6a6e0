package org.gaplasso.internal.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss–Hermite rule: the mean of f(z) for a standard normal z is about Σ weight·f(node). */
public record NormalQuadrature(double[] nodes, double[] weights) {
    private static final Map<Integer, NormalQuadrature> RULES = new ConcurrentHashMap<>();

    public static NormalQuadrature of(int size) {
        return RULES.computeIfAbsent(size, unseen -> {
            GaussIntegrator hermite = new GaussIntegratorFactory().hermite(size);
            return new NormalQuadrature(
                    IntStream.range(0, size)
                            .mapToDouble(k -> Math.sqrt(2) * hermite.getPoint(k))
                            .toArray(),
                    IntStream.range(0, size)
                            .mapToDouble(k -> hermite.getWeight(k) / Math.sqrt(Math.PI))
                            .toArray());
        });
    }

    /** Returns the mean of f over a normal variable. */
    public double mean(DoubleUnaryOperator f, double centre, double variance) {
        double sum = 0;
        for (int k = 0; k < nodes.length; k++) {
            sum += weights[k] * f.applyAsDouble(centre + Math.sqrt(variance) * nodes[k]);
        }
        return sum;
    }
}
