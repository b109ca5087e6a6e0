package org.gaplasso.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.internal.model.Terms;

/** Turns the names under {@code force} and {@code penalty-factors} into a factor for each term. */
public final class Penalties {
    private final Terms terms;
    private final double[] factors;
    private final List<String> problems = new ArrayList<>();

    private Penalties(Terms terms) {
        this.terms = terms;
        this.factors = new double[terms.size()];
        Arrays.fill(factors, 1);
    }

    public static double[] of(Plan plan, Terms terms) {
        Penalties penalties = new Penalties(terms);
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

    private void set(String key, String name, double factor) {
        int[] matches = NameMatch.of(name, terms.size(), this::names);
        if (matches.length == 0) {
            List<String> known =
                    IntStream.range(0, terms.size()).mapToObj(terms::name).toList();
            problems.add(key + " names \"" + name + "\", which is not among the features. "
                    + Suggestions.forUnknown(name, known));
        }
        Arrays.stream(matches).forEach(j -> factors[j] = factor);
    }

    /** A column's name stands for its logarithm and for all its levels, but not for the mark of its gaps. */
    private List<String> names(int term) {
        return terms.isMark(term)
                ? List.of(terms.name(term))
                : List.of(terms.name(term), terms.source(term).column());
    }
}
