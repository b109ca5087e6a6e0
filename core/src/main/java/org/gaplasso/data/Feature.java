package org.gaplasso.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One numeric input of a model, and the table column that it comes from. */
public final class Feature {
    private final String column;
    private final @Nullable String level;
    private final List<String> levels;

    private final @Nullable String label;

    private Feature(String column, @Nullable String level, List<String> levels) {
        this(column, level, levels, null);
    }

    private Feature(String column, @Nullable String level, List<String> levels, @Nullable String label) {
        this.label = label;
        this.column = Objects.requireNonNull(column);
        this.level = level;
        this.levels = List.copyOf(levels);
    }

    /** Returns the feature that is the number in {@code column}. */
    public static Feature numeric(String column) {
        return new Feature(column, null, List.of());
    }

    /** Returns the feature that is 1 where {@code column} holds {@code level} and 0 for the other {@code levels}. */
    public static Feature indicator(String column, String level, List<String> levels) {
        if (!levels.contains(level)) {
            throw new IllegalArgumentException("\"" + level + "\" is not among the levels " + levels);
        }
        return new Feature(column, level, levels);
    }

    /** Returns this feature with a description of its column, such as a survey's question. Equality ignores it. */
    public Feature withLabel(String description) {
        return new Feature(column, level, levels, description);
    }

    /** Returns the description of the feature's column, if its file had one. */
    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** Returns the column's name, or {@code column=level} for an indicator. */
    public String name() {
        return level == null ? column : column + "=" + level;
    }

    /** Returns the name of the table column that this feature is read from. */
    public String column() {
        return column;
    }

    /** Returns the level that an indicator marks; empty for a number. */
    public Optional<String> level() {
        return Optional.ofNullable(level);
    }

    /** Returns every level that an indicator's column had in training; empty for a number. */
    public List<String> levels() {
        return levels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Feature that
                && column.equals(that.column)
                && Objects.equals(level, that.level)
                && levels.equals(that.levels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(column, level, levels);
    }

    @Override
    public String toString() {
        return name();
    }
}
