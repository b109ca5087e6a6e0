package org.gaplasso.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.data.Feature;

/** The terms of a model, by name: one for each of the table's features, and then the marks of a {@link Derivation}. */
public record Terms(List<Feature> features, Derivation derivation) {
    public static Terms plain(List<Feature> features) {
        return new Terms(features, Derivation.NONE);
    }

    public static String logOf(String name) {
        return "log(" + name + ")";
    }

    public int size() {
        return features.size() + derivation.marked().length;
    }

    public boolean isMark(int term) {
        return term >= features.size();
    }

    /** Returns the feature that a term is made from. */
    public Feature source(int term) {
        return features.get(isMark(term) ? derivation.marked()[term - features.size()] : term);
    }

    public String name(int term) {
        if (isMark(term)) {
            return "missing(" + source(term).column() + ")";
        }
        return derivation.isLogged(term)
                ? logOf(source(term).name())
                : source(term).name();
    }

    /** Returns the terms as plugins see them. */
    public List<Feature> asFeatures() {
        return IntStream.range(0, size())
                .mapToObj(
                        term -> isMark(term) || derivation.isLogged(term) ? Feature.numeric(name(term)) : source(term))
                .toList();
    }
}
