package org.gaplasso.io.internal.rows;

import java.util.ArrayList;
import java.util.List;

/** Some lines of a file, for a message. They are added in rising order, and kept as runs. */
public final class Lines {
    private static final int MOST_RUNS = 20;

    private final List<long[]> runs = new ArrayList<>();
    private long count;
    private long unlisted;

    public void add(long line) {
        count++;
        long[] last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last[1] == line - 1) {
            last[1] = line;
        } else if (runs.size() < MOST_RUNS) {
            runs.add(new long[] {line, line});
        } else {
            unlisted++;
        }
    }

    static Lines of(List<Row> rows) {
        Lines lines = new Lines();
        rows.stream().filter(row -> !row.isEmptyFrom(0)).forEach(row -> lines.add(row.line()));
        return lines;
    }

    long count() {
        return count;
    }

    /** Returns whether {@link #asFlag} names every line. */
    boolean isComplete() {
        return unlisted == 0;
    }

    /** Returns words such as {@code --skip-rows 2-3,205}. */
    String asFlag() {
        return "--skip-rows " + String.join(",", spelled());
    }

    /** Returns words such as {@code lines 2-3, 205}. */
    @Override
    public String toString() {
        return (count == 1 ? "line " : "lines ")
                + String.join(", ", spelled())
                + (unlisted > 0 ? " and " + unlisted + " more" : "");
    }

    private List<String> spelled() {
        return runs.stream()
                .map(run -> run[0] + (run[1] > run[0] ? "-" + run[1] : ""))
                .toList();
    }
}
