package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaplasso.Evidence.Status;
import org.gaplasso.Result;

/**
 * What a result says about several terms together: all those of one column, or a set that stand in for each other.
 *
 * @param status the verdict on a column; none for a set
 */
public record JointFinding(String subject, Optional<Status> status, double probability) {
    private static final int MOST_NAMES = 6;
    private static final double LIKELY = 0.5;

    /** Returns the columns of several terms that likely matter or have a selected term, likeliest first, and then the sets. */
    static List<JointFinding> of(Result result, List<Finding> terms) {
        Map<String, List<Finding>> byColumn = terms.stream().collect(Collectors.groupingBy(Finding::column));
        List<JointFinding> found = new ArrayList<>();
        result.columnEvidence().forEach((column, evidence) -> {
            List<Finding> own = byColumn.getOrDefault(column, List.of());
            if (own.size() > 1
                    && (evidence.probability() >= LIKELY || own.stream().anyMatch(Finding::isSelected))) {
                found.add(new JointFinding(
                        Names.name(column) + " as a whole", Optional.of(evidence.status()), evidence.probability()));
            }
        });
        found.sort(Comparator.comparingDouble(column -> -column.probability()));
        result.sets().forEach(set -> found.add(new JointFinding(atLeastOne(set), Optional.empty(), set.probability())));
        return found;
    }

    static String atLeastOne(Result.FeatureSet set) {
        return "at least one of " + Names.list(set.features(), MOST_NAMES);
    }

    public String verdict() {
        return status.map(Names::of).orElse("");
    }

    public String chance() {
        return Numbers.probability(probability);
    }
}
