package org.gaplasso.io.internal.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.Suggestions;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spi.TableReader.Cells;

/** Counts the cells that hold a code which the file itself declares missing. */
public final class DeclaredGaps {
    private final Map<String, Long> counts = new LinkedHashMap<>();

    /** Adds such a cell of a column to the row. */
    public void add(String column, Cells row) {
        counts.merge(column, 1L, Long::sum);
        row.gap();
    }

    public List<Notice> notices() {
        if (counts.isEmpty()) {
            return List.of();
        }
        List<String> columns = counts.entrySet().stream()
                .map(column -> SafeText.quote(column.getKey()) + " (" + column.getValue() + ")")
                .toList();
        return List.of(Notice.info(
                "declared-missing",
                "Cells with a code that the file declares missing were read as gaps, in " + Suggestions.some(columns, 6)
                        + "."));
    }
}
