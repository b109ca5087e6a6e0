package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The usable rows among some consecutive rows of a table, before their position in it is known.
 *
 * @param groups each row's label or null; empty if the rows are not grouped
 */
public record Chunk(
        double[][] columns, double[] response, double[] weights, List<@Nullable String> groups, Census census)
        implements Serializable {
    public int size() {
        return response.length;
    }
}
