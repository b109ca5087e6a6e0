package org.gaplasso.cli.internal.wording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.Feature;

/**
 * The feature that a term is made from, and how.
 *
 * @param index the feature's place among those of the model and of its table
 */
record TermSource(Feature feature, int index, Form form) {
    enum Form {
        VALUE,
        LOGARITHM,
        GAP
    }

    /** Returns the source of every term that these features could give, by its name. */
    static Map<String, TermSource> byName(List<Feature> features) {
        Map<String, TermSource> sources = new HashMap<>();
        for (int j = 0; j < features.size(); j++) {
            Feature feature = features.get(j);
            sources.put(feature.name(), new TermSource(feature, j, Form.VALUE));
            sources.putIfAbsent("log(" + feature.name() + ")", new TermSource(feature, j, Form.LOGARITHM));
            sources.putIfAbsent("missing(" + feature.column() + ")", new TermSource(feature, j, Form.GAP));
        }
        return sources;
    }

    boolean isLevel() {
        return form == Form.VALUE && feature.level().isPresent();
    }

    boolean isLevelOf(String column) {
        return isLevel() && feature.column().equals(column);
    }
}
