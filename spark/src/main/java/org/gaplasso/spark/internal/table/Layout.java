package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.table.CountedTable;

/**
 * The slots of a row that is read for a fit: each feature's column or place in the vector, the target, and then the event
 * and the exposure if there are any.
 *
 * @param labelled the slots whose numbers are names of levels
 * @param counted for the slots that may hold levels or events, how many different numbers are worth counting
 * @param event its slot, or −1
 * @param exposure its slot, or −1
 */
public record Layout(
        FeatureColumns features,
        List<String> names,
        Set<Integer> labelled,
        Map<Integer, Integer> counted,
        int event,
        int exposure,
        String weights,
        boolean grouped,
        Map<String, Object> settings)
        implements Serializable {

    /** More than any target has whose numbers are taken for classes unasked. */
    private static final int ENOUGH_CLASSES = 32;

    public static Layout of(Roles roles, FeatureColumns features, CountedTable rules) {
        List<String> names = new ArrayList<>(features.names());
        int target = names.size();
        names.addAll(roles.response());
        Set<Integer> labelled = IntStream.rangeClosed(features.inVector() ? target : 0, target)
                .filter(slot -> rules.holdsLabels(names.get(slot)))
                .boxed()
                .collect(Collectors.toSet());
        Map<Integer, Integer> counted = new HashMap<>();
        for (int slot = 0; slot < target && !features.inVector(); slot++) {
            if (labelled.contains(slot) || roles.schema().isText(features.positions()[slot])) {
                counted.put(slot, CountedTable.ENOUGH_NUMBERS);
            }
        }
        int event = roles.event().map(names::lastIndexOf).orElse(-1);
        boolean named =
                event < 0 && roles.settings().find(DataSettings.POSITIVE).isPresent();
        counted.put(target, named ? Vocabulary.MOST : ENOUGH_CLASSES);
        if (event >= 0) {
            counted.put(event, Vocabulary.MOST);
        }
        return new Layout(
                features.inFront(),
                names,
                labelled,
                counted,
                event,
                roles.exposure().map(names::lastIndexOf).orElse(-1),
                roles.weights().orElse(""),
                roles.group().isPresent(),
                new HashMap<>(roles.settings().asMap()));
    }

    int target() {
        return features.names().size();
    }

    /** Returns whether the features are known only once the rows have been read. */
    public boolean mayHoldLevels() {
        return counted.keySet().stream().anyMatch(slot -> slot < target());
    }
}
