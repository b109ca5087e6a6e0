package org.gaplasso.io.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.SafeText;

/**
 * The names that two rows give the columns. A name over several columns is joined with each name below it, and a name
 * over one column stays as it is.
 *
 * @param aliases what else a user may call a column, such as its lower name alone
 */
record JoinedNames(List<String> names, Map<String, Integer> aliases, Notice notice) {
    private static final String JOINT = " - ";

    static JoinedNames of(Row upper, Row lower, int width) {
        List<String> spanning = new ArrayList<>();
        Map<String, Integer> spans = new HashMap<>();
        for (int cell = 0; cell < width; cell++) {
            boolean covered = cell > 0 && upper.isEmpty(cell) && !lower.isEmpty(cell);
            spanning.add(covered ? spanning.get(cell - 1) : upper.text(cell));
            spans.merge(spanning.get(cell), 1, Integer::sum);
        }
        List<String> names = new ArrayList<>();
        Map<String, Integer> aliases = new HashMap<>();
        for (int cell = 0; cell < width; cell++) {
            String above = spanning.get(cell);
            String below = lower.text(cell);
            if (above.isEmpty() || below.isEmpty() || above.equals(below)) {
                names.add(above.isEmpty() ? below : above);
                continue;
            }
            names.add(spans.getOrDefault(above, 0) > 1 ? above + JOINT + below : above);
            for (String alias : List.of(below, above + " " + below, above + JOINT + below)) {
                aliases.merge(alias, cell, (one, other) -> Header.SEVERAL);
            }
        }
        String example =
                names.stream().filter(name -> name.contains(JOINT)).findFirst().orElse(names.get(width - 1));
        String message = "Joined " + Lines.of(List.of(upper, lower)) + " into column names such as "
                + SafeText.quote(example) + ".";
        return new JoinedNames(names, aliases, Notice.info("two-header-rows", message));
    }
}
