package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The usable rows among some consecutive rows of a table, before their position in it and its levels are known.
 *
 * @param numbers by {@link Layout}'s slot; NaN for a gap or a text
 * @param texts by slot; empty for a column without any here
 * @param groups each row's label or null; empty if the rows are not grouped
 * @param census of the whole partition in its last chunk, and null before
 */
public record Chunk(
        double[][] numbers,
        @Nullable String[][] texts,
        double[] weights,
        List<@Nullable String> groups,
        @Nullable Census census)
        implements Serializable {

    public int size() {
        return weights.length;
    }
}
