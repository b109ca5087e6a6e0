package org.gaplasso.spark.internal.table;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What became of some consecutive rows, and what their columns hold. Bad input is reported here and not thrown, because
 * Spark would retry the task, and only the driver can tell the row's number.
 */
public final class Census implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By slot, for the columns that may hold levels or events. */
    final HashMap<Integer, Vocabulary> vocabularies;

    long used;
    long withoutResponse;
    long withoutWeight;

    /** What is wrong with the row after those counted, if anything. */
    @Nullable
    String problem;

    public Census() {
        this(Map.of());
    }

    Census(Map<Integer, Vocabulary> vocabularies) {
        this.vocabularies = new HashMap<>(vocabularies);
    }

    public long used() {
        return used;
    }

    public long withoutResponse() {
        return withoutResponse;
    }

    public long withoutWeight() {
        return withoutWeight;
    }

    long rows() {
        return used + withoutResponse + withoutWeight;
    }

    /** Adds the rows that follow, unless a problem stopped the count. */
    public void add(Census later) {
        if (problem == null) {
            later.vocabularies.forEach((slot, more) ->
                    vocabularies.computeIfAbsent(slot, unseen -> more.empty()).addAll(more, rows()));
            used += later.used;
            withoutResponse += later.withoutResponse;
            withoutWeight += later.withoutWeight;
            problem = later.problem;
        }
    }

    public void requireSound() {
        if (problem != null) {
            throw new InputException("Row " + (rows() + 1) + ", " + problem);
        }
    }
}
