package org.gaplasso.internal.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Something about a term that the model leaves out, and that would improve it.
 *
 * @param column what would have to be added, for each sampled row
 */
record Omission(int term, double[] column, Regression.Trial trial) {
    private static final int MOST_REPORTED = 5;

    /** The omissions worth acting on, and the regression that has them. */
    record Chosen(List<Omission> omissions, Regression with) {}

    /** Takes the best material omission, tries the others again beside it, and so on. */
    static Chosen choose(Specimen specimen, List<Omission> candidates, Predicate<Omission> material) {
        List<Omission> chosen = new ArrayList<>();
        Regression wider = specimen.regression();
        List<Omission> left = candidates.stream().filter(material).toList();
        while (!left.isEmpty() && chosen.size() < MOST_REPORTED) {
            Omission best = Collections.max(left, Comparator.comparingDouble(omission -> omission.trial.gain()));
            chosen.add(best);
            Regression next = wider.with(best.column);
            left = left.stream()
                    .filter(other -> other.term != best.term)
                    .map(other -> new Omission(other.term, other.column, next.trial(other.column)))
                    .filter(material)
                    .toList();
            wider = next;
        }
        return new Chosen(chosen, wider);
    }
}
