package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.gaplasso.data.Feature;

/** Says what an effect is measured against, for the terms of which "one unit more" does not tell. */
final class Baselines {
    private static final int MOST_LEVELS = 4;

    private Baselines() {}

    /** Returns a phrase such as "against never and former", or nothing for a plain number. */
    static String of(TermSource term, Collection<TermSource> selected) {
        Feature feature = term.feature();
        List<String> levels = feature.levels();
        return switch (term.form()) {
            case GAP -> "against the rows that have a value";
            case LOGARITHM -> "for a value 2.72 times as large";
            case VALUE ->
                feature.isOrdinal()
                        ? "for each step from " + Names.name(levels.get(0)) + " to "
                                + Names.name(levels.get(levels.size() - 1))
                        : term.isLevel() ? againstUnselected(feature, selected) : "";
        };
    }

    private static String againstUnselected(Feature feature, Collection<TermSource> selected) {
        List<String> others = new ArrayList<>(feature.levels());
        selected.stream()
                .filter(term -> term.isLevelOf(feature.column()))
                .forEach(term -> term.feature().level().ifPresent(others::remove));
        if (others.isEmpty()) {
            return "only the differences between its levels count";
        }
        return "against "
                + (others.size() > MOST_LEVELS
                        ? "the " + Numbers.count(others.size()) + " unselected levels"
                        : Names.list(others, MOST_LEVELS));
    }
}
