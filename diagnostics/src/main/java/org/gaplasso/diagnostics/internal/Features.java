package org.gaplasso.diagnostics.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.spi.PluginContext;

/** Moves between a fit's feature indices and their names. */
public final class Features {
    private Features() {}

    /** Returns the indices of the non-zero coefficients. */
    public static int[] support(double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(j -> coefficients[j] != 0)
                .toArray();
    }

    /** Returns the indices below {@code count} that are not in the ascending {@code support}. */
    public static int[] others(int[] support, int count) {
        return IntStream.range(0, count)
                .filter(j -> Arrays.binarySearch(support, j) < 0)
                .toArray();
    }

    /** Returns the features' names as part of a sentence. */
    public static String list(PluginContext context, int... features) {
        return FigureWords.list(
                Arrays.stream(features).mapToObj(context::featureName).toList());
    }

    /** Returns a figure for each of the features, by name and in their order. */
    public static Map<String, Double> byName(PluginContext context, int[] features, IntToDoubleFunction figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (int feature : features) {
            figures.put(context.featureName(feature), figure.applyAsDouble(feature));
        }
        return figures;
    }
}
