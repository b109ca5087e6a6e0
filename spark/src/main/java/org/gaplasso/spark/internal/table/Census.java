package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What became of some consecutive rows. Bad input is reported here and not thrown, because Spark would retry the task,
 * and only the driver can tell the row's number.
 *
 * @param problem what is wrong with the row after those counted, if anything
 */
public record Census(
        long used,
        long withoutResponse,
        long withoutWeight,
        @Nullable String problem) implements Serializable {
    public static final Census NONE = new Census(0, 0, 0, null);

    /** Adds the rows that follow, unless a problem stopped the count. */
    public Census plus(Census later) {
        return problem != null
                ? this
                : new Census(
                        used + later.used,
                        withoutResponse + later.withoutResponse,
                        withoutWeight + later.withoutWeight,
                        later.problem);
    }

    public void requireSound() {
        if (problem != null) {
            throw new InputException("Row " + (used + withoutResponse + withoutWeight + 1) + ", " + problem);
        }
    }
}
