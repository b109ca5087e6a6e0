package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Notice;

/** Takes a column that labels subjects for the groups. Keeping such rows in one fold does no harm if they are not alike. */
final class GroupGuess {
    private static final int FEWEST_GROUPS = 20;
    private static final double LARGEST_SHARE = 0.1;

    /** With nearly as many labels as rows, there is little to keep together. */
    private static final double MOST_GROUPS_PER_ROW = 0.9;

    private GroupGuess() {}

    /** Returns the data grouped by the coarsest of its identifiers that will do, unless it has groups already. */
    static Dataset of(Dataset data, Consumer<Notice> notices) {
        if (data.groups().isPresent()) {
            return data;
        }
        return data.identifiers().entrySet().stream()
                .map(column -> Map.entry(column.getKey(), labels(column.getValue())))
                .filter(column -> willDo(column.getValue()))
                .min(Comparator.comparingInt(column -> sizes(column.getValue()).size()))
                .map(column -> {
                    notices.accept(Notice.info(
                            "guessed-groups",
                            "Rows that share a value of " + column.getKey()
                                    + " were kept together in folds and counted as one"
                                    + " group. To treat them as independent, give --set guess-groups=false."));
                    return data.withGroups(column.getValue());
                })
                .orElse(data);
    }

    /** A row without a code is a group of its own. */
    private static int[] labels(int[] codes) {
        return IntStream.range(0, codes.length)
                .map(i -> codes[i] >= 0 ? codes[i] : -1 - i)
                .toArray();
    }

    private static Collection<Long> sizes(int[] labels) {
        return Arrays.stream(labels)
                .boxed()
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()))
                .values();
    }

    private static boolean willDo(int[] labels) {
        Collection<Long> sizes = sizes(labels);
        return sizes.size() >= FEWEST_GROUPS
                && sizes.size() <= MOST_GROUPS_PER_ROW * labels.length
                && Collections.max(sizes) <= LARGEST_SHARE * labels.length;
    }
}
