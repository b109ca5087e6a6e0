package org.gaplasso.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Mends a list that was split at every comma, although some of its items have commas in them. */
final class Pieces {
    private static final int MOST_IN_ONE_ITEM = 8;

    private Pieces() {}

    /** Joins each longest run of pieces that makes a {@code known} item, and keeps the other pieces as they are. */
    static List<String> rejoin(List<String> pieces, Predicate<String> known) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            String item = pieces.get(start);
            int next = start + 1;
            for (int end = start + 2; end <= Math.min(pieces.size(), start + MOST_IN_ONE_ITEM); end++) {
                for (String comma : List.of(",", ", ")) {
                    String joined = String.join(comma, pieces.subList(start, end));
                    if (known.test(joined)) {
                        item = joined;
                        next = end;
                    }
                }
            }
            items.add(item);
            start = next;
        }
        return items;
    }
}
