package org.gaplasso.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.spi.LassoProblem;

/** Finds the pairs of features that the data cannot tell apart. Rivalry is mutual. */
final class Rivals {
    /** The correlation from which two filled columns count as near copies, whatever the response says. */
    private static final double NEAR_COPY = 0.985;
    /** A swap that costs less than this in −2·log-likelihood, odds of 20 to 1, fits about as well. */
    private static final double CHEAP_SWAP = 6;
    /** Without this much shared variance a cheap swap shows only that the member is weak, not that it stands in. */
    private static final double LEAST_OVERLAP = 0.25;
    /** In standard errors: enough of an effect that a column never seen beside a member might be the same thing. */
    private static final double HINT = 3;

    private static final int MOST_NAMED = 5;

    /** Why two features are rivals, closest kind first. */
    enum Kind {
        DUPLICATE("identical to "),
        NEAR_COPY("a near copy of "),
        SWAP("interchangeable with "),
        NEVER_TOGETHER("never observed beside ");

        final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    record Rival(String name, Kind kind, double correlation) {
        String phrase() {
            return kind.phrase + name;
        }
    }

    private final Map<String, List<Rival>> byFeature = new HashMap<>();

    Rivals(Facts facts, Neighborhood refit) {
        for (List<String> set : facts.duplicates()) {
            for (String name : set) {
                set.stream()
                        .filter(other -> !other.equals(name))
                        .limit(MOST_NAMED)
                        .forEach(other -> add(name, new Rival(other, Kind.DUPLICATE, 1)));
            }
        }
        int[] support = facts.fit().support();
        for (int member = 0; member < support.length; member++) {
            for (int other = 0; other < facts.names().size(); other++) {
                if (other != support[member]) {
                    compare(facts, refit, support, member, other);
                }
            }
        }
    }

    private void compare(Facts facts, Neighborhood refit, int[] support, int member, int other) {
        LassoProblem problem = facts.problem();
        int feature = support[member];
        double correlation = Math.abs(problem.gram(feature, other))
                / Math.sqrt(problem.gram(feature, feature) * problem.gram(other, other));
        boolean outsider = Arrays.binarySearch(support, other) < 0;
        Kind kind;
        if (correlation >= NEAR_COPY) {
            kind = Kind.NEAR_COPY;
        } else if (outsider
                && problem.penaltyFactor(feature) > 0
                && refit.overlap(feature, other) >= LEAST_OVERLAP
                && refit.swapCost(feature, other) < CHEAP_SWAP) {
            kind = Kind.SWAP;
        } else if (!facts.gaps().everObservedTogether(member, other)
                && (!outsider || Math.abs(refit.strength(other)) >= HINT)) {
            kind = Kind.NEVER_TOGETHER;
        } else {
            return;
        }
        add(facts.names().get(feature), new Rival(facts.names().get(other), kind, correlation));
        add(facts.names().get(other), new Rival(facts.names().get(feature), kind, correlation));
    }

    private void add(String feature, Rival rival) {
        List<Rival> known = byFeature.computeIfAbsent(feature, unseen -> new ArrayList<>());
        if (known.stream().noneMatch(other -> other.name.equals(rival.name))) {
            known.add(rival);
            known.sort(Comparator.comparing(Rival::kind).thenComparing(other -> -other.correlation));
            known.subList(Math.min(MOST_NAMED, known.size()), known.size()).clear();
        }
    }

    /** Returns the closest few rivals of a feature, closest first. */
    List<Rival> of(String feature) {
        return byFeature.getOrDefault(feature, List.of());
    }
}
