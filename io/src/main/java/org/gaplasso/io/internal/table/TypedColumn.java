package org.gaplasso.io.internal.table;

import java.util.List;
import org.gaplasso.data.Feature;
import org.gaplasso.io.Table;
import org.gaplasso.io.Table.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A column once its kind is settled. It keeps its numbers or levels even if it is left out, so it can be the target. A
 * column of codes has both.
 *
 * @param position its field in the file's rows
 * @param detail what it holds or why it is left out, in a few words
 * @param subjects for a column whose labels may repeat, a code for each row; negative for a gap
 */
record TypedColumn(
        int position,
        String name,
        Kind kind,
        String detail,
        @Nullable Amounts amounts,
        @Nullable Levels levels,
        int @Nullable [] subjects) {

    /** Returns a column that has no cells yet. */
    static TypedColumn of(int position, String name, Kind kind, String detail) {
        return new TypedColumn(position, name, kind, detail, null, null, null);
    }

    TypedColumn with(Amounts numbers) {
        return new TypedColumn(position, name, kind, detail, numbers, levels, subjects);
    }

    TypedColumn with(Levels categories) {
        return new TypedColumn(position, name, kind, detail, amounts, categories, subjects);
    }

    TypedColumn withSubjects(int[] codes) {
        return new TypedColumn(position, name, kind, detail, amounts, levels, codes);
    }

    TypedColumn as(Kind role, String why) {
        return new TypedColumn(position, name, role, why, amounts, levels, subjects);
    }

    double @Nullable [] numbers() {
        return amounts == null ? null : amounts.values();
    }

    @Nullable
    Censoring limits() {
        return amounts == null ? null : amounts.limits();
    }

    boolean isFeature() {
        return kind == Kind.NUMBER || kind == Kind.CATEGORY;
    }

    /** Returns whether the reader, and not the user, chose to leave it out. */
    boolean isLeftOut() {
        return kind == Kind.ROW_NUMBER || kind == Kind.IDENTIFIER || kind == Kind.DATE || kind == Kind.TEXT;
    }

    List<Feature> features() {
        if (levels != null) {
            return levels.features(name);
        }
        return amounts == null ? List.of() : List.of(amounts.feature(name));
    }

    /** Returns the cells of each of the {@link #features}. */
    List<double[]> cells() {
        if (levels != null) {
            return levels.cells();
        }
        return amounts == null ? List.of() : List.of(amounts.values());
    }

    Table.Column describe() {
        return new Table.Column(name, kind, isLeftOut() ? "left out: " + detail : detail);
    }
}
