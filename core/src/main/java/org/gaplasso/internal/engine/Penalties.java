package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.config.Suggestions;

/** Turns the names under {@code force} and {@code penalty-factors} into a factor for each feature. */
public final class Penalties {
    private final List<Feature> features;
    private final double[] factors;
    private final List<String> problems = new ArrayList<>();

    private Penalties(List<Feature> features) {
        this.features = features;
        this.factors = new double[features.size()];
        Arrays.fill(factors, 1);
    }

    public static double[] of(Plan plan, List<Feature> features) {
        Penalties penalties = new Penalties(features);
        plan.general()
                .find(Plan.PENALTY_FACTORS)
                .orElse(Map.of())
                .forEach((name, factor) -> penalties.set(Plan.PENALTY_FACTORS.name(), name, factor));
        plan.general().find(Plan.FORCE).orElse(List.of()).forEach(name -> penalties.set(Plan.FORCE.name(), name, 0));
        if (!penalties.problems.isEmpty()) {
            throw new InputException(penalties.problems);
        }
        return penalties.factors;
    }

    /** A column's name stands for all its indicators. Letter case matters only where it tells features apart. */
    private void set(String key, String name, double factor) {
        int[] matches = matches(name.strip(), String::equals);
        if (matches.length == 0) {
            matches = matches(name.strip(), String::equalsIgnoreCase);
        }
        if (matches.length == 0) {
            List<String> known = features.stream().map(Feature::name).toList();
            problems.add(key + " names \"" + name + "\", which is not among the features. "
                    + Suggestions.forUnknown(name, known));
        }
        Arrays.stream(matches).forEach(j -> factors[j] = factor);
    }

    private int[] matches(String name, BiPredicate<String, String> same) {
        return IntStream.range(0, features.size())
                .filter(j -> same.test(name, features.get(j).name())
                        || same.test(name, features.get(j).column()))
                .toArray();
    }
}
