package org.gaplasso.io.internal.table;

import java.util.List;
import org.gaplasso.data.Feature;
import org.gaplasso.io.Table;
import org.gaplasso.io.Table.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A column once its kind is settled. It keeps its numbers or levels even if it is left out, so it can be the target.
 *
 * @param position its field in the file's rows
 * @param detail what it holds or why it is left out, in a few words
 */
record TypedColumn(
        int position,
        String name,
        Kind kind,
        String detail,
        double @Nullable [] numbers,
        @Nullable Levels levels) {

    boolean isFeature() {
        return kind == Kind.NUMBER || kind == Kind.CATEGORY;
    }

    /** Returns whether the reader, and not the user, chose to leave it out. */
    boolean isLeftOut() {
        return kind == Kind.ROW_NUMBER || kind == Kind.IDENTIFIER || kind == Kind.DATE || kind == Kind.TEXT;
    }

    TypedColumn as(Kind role, String why) {
        return new TypedColumn(position, name, role, why, numbers, levels);
    }

    List<Feature> features() {
        return levels == null ? List.of(Feature.numeric(name)) : levels.features(name);
    }

    /** Returns the cells of each of the {@link #features}. */
    List<double[]> cells() {
        if (levels != null) {
            return levels.indicators();
        }
        return numbers == null ? List.of() : List.of(numbers);
    }

    Table.Column describe() {
        return new Table.Column(name, kind, isLeftOut() ? "left out: " + detail : detail);
    }
}
