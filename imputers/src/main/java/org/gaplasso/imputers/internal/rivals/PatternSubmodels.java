package org.gaplasso.imputers.internal.rivals;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.PluginContext;

/** Sets apart each pattern of gaps that has enough rows for a model of its own (Fletcher Mercaldo and Blume 2020). */
final class PatternSubmodels extends FillingNewRows {
    private static final int FEWEST_BY_DEFAULT = 50;

    private final Optional<Integer> fewestRows;

    PatternSubmodels(Optional<Integer> fewestRows) {
        this.fewestRows = fewestRows;
    }

    /** Each submodel of a time would have a baseline hazard of its own, and their relative hazards could not be compared. */
    @Override
    public boolean refuses(Family family) {
        return family.outcome() == Family.Outcome.TIME;
    }

    @Override
    public List<int[]> submodels(Matrix features, PluginContext context) {
        Map<BitSet, int[]> patterns = Patterns.of(features);
        List<int[]> common = patterns.entrySet().stream()
                .filter(pattern -> pattern.getValue().length
                        >= needed(features.columns() - pattern.getKey().cardinality()))
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingInt(rows -> -rows.length))
                .toList();
        if (common.isEmpty()) {
            context.notice(Notice.warning(
                    "no-submodels",
                    "None of the " + patterns.size()
                            + " patterns of gaps has enough rows for a submodel, so every row is"
                            + " filled and predicted by one model. Lower imputer.min-rows to get some."));
        }
        return common;
    }

    private int needed(int columns) {
        return fewestRows.orElse(Math.max(FEWEST_BY_DEFAULT, 2 * columns));
    }
}
