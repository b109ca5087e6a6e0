package org.gaplasso.internal.engine;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds what a user's word names. Letter case matters only where it tells things apart. */
final class NameMatch {
    private NameMatch() {}

    /** Returns those of so many things that go by {@code word}, given the names of each. */
    static int[] of(String word, int count, IntFunction<List<String>> names) {
        int[] exact = matching(word.strip()::equals, count, names);
        return exact.length > 0 ? exact : matching(word.strip()::equalsIgnoreCase, count, names);
    }

    private static int[] matching(Predicate<String> same, int count, IntFunction<List<String>> names) {
        return IntStream.range(0, count)
                .filter(j -> names.apply(j).stream().anyMatch(same))
                .toArray();
    }
}
