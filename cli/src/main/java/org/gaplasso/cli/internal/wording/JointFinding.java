package org.gaplasso.cli.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Returns the columns of several terms that likely matter or have a selected term, likeliest first, and then the sets. */
    static List<JointFinding> of(Result result, List<Finding> terms) {
        Map<String, List<Finding>> byColumn = terms.stream().collect(Collectors.groupingBy(Finding::column));
        List<JointFinding> found = new ArrayList<>();
        result.columnEvidence().forEach((column, evidence) -> {
            List<Finding> own = byColumn.getOrDefault(column, List.of());
            if (own.size() > 1
                    && (evidence.probability() >= Finding.LIKELY || own.stream().anyMatch(Finding::isSelected))) {
                found.add(new JointFinding(
                        Names.name(column) + " as a whole", Optional.of(evidence.status()), evidence.probability()));
            }
        });
        found.sort(Comparator.comparingDouble(column -> -column.probability()));
        result.sets().forEach(set -> found.add(new JointFinding(atLeastOne(set), Optional.empty(), set.probability())));
        return found;
    }

    /** Says which columns and sets matter although none of their terms is firm. */
    static List<String> beyondSingleTerms(Result result, List<Finding> terms) {
        Set<String> told = terms.stream()
                .filter(term -> term.is(Status.FIRM))
                .map(Finding::column)
                .collect(Collectors.toSet());
        Map<String, String> columns = terms.stream().collect(Collectors.toMap(Finding::name, Finding::column));
        List<String> wholes = result.columnEvidence().entrySet().stream()
                .filter(column -> column.getValue().status() == Status.FIRM && !told.contains(column.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        List<Result.FeatureSet> sets = result.sets().stream()
                .filter(set -> !set.features().stream()
                        .map(term -> columns.getOrDefault(term, term))
                        .allMatch(wholes::contains))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!wholes.isEmpty()) {
            sentences.add(Names.list(wholes, MOST_NAMES) + (wholes.size() == 1 ? " matters" : " each matter")
                    + " as a whole.");
        }
        if (!sets.isEmpty()) {
            sentences.add(Names.capitalised(atLeastOne(sets.get(0))) + " matters"
                    + (sets.size() == 1
                            ? "."
                            : ", and the same holds for " + Numbers.count(sets.size() - 1, "more set") + "."));
        }
        return sentences;
    }

    private static String atLeastOne(Result.FeatureSet set) {
        return "at least one of " + Names.list(set.features(), MOST_NAMES);
    }

    public String verdict() {
        return status.map(Names::of).orElse("");
    }

    public String chance() {
        return Numbers.probability(probability);
    }
}
