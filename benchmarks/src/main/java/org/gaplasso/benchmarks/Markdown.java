package org.gaplasso.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Prints tables a row at a time, ready for the manual. */
final class Markdown {
    private Markdown() {}

    static void header(String caption, List<?> titles) {
        System.out.println("\n" + caption + "\n");
        row(titles);
        row(Collections.nCopies(titles.size(), "---"));
    }

    static void row(List<?> cells) {
        System.out.println(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }
}
