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
    private final @Nullable Range range;

    /**
     * The numbers that a column held in training.
     *
     * @param low the smallest
     * @param high the largest
     * @param unit the percent or currency sign that they were written with, or empty; 45% counts as 0.45
     */
    public record Range(double low, double high, String unit) {}

    private Feature(String column, @Nullable String level, List<String> levels) {
        this(column, level, levels, null, null);
    }

    private Feature(
            String column, @Nullable String level, List<String> levels, @Nullable String label, @Nullable Range range) {
        this.column = Objects.requireNonNull(column);
        this.level = level;
        this.levels = List.copyOf(levels);
        this.label = label;
        this.range = range;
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

    /** Returns the feature that is 1 where {@code column} holds the first of the {@code levels}, 2 for the next, and so on. */
    public static Feature ordinal(String column, List<String> levels) {
        if (levels.size() < 2 || levels.stream().distinct().count() < levels.size()) {
            throw new IllegalArgumentException(levels + " are not two or more different levels");
        }
        return new Feature(column, null, levels);
    }

    /** Returns whether the feature counts {@link #levels()} that are in order. */
    public boolean isOrdinal() {
        return level == null && !levels.isEmpty();
    }

    /** Returns this feature with the range against which rows to predict are checked. Equality ignores it. */
    public Feature withRange(Range seen) {
        return new Feature(column, level, levels, label, seen);
    }

    /** Returns the range of a number that was read from a table. */
    public Optional<Range> range() {
        return Optional.ofNullable(range);
    }

    /** Returns this feature with a description of its column, such as a survey's question. Equality ignores it. */
    public Feature withLabel(String description) {
        return new Feature(column, level, levels, description, range);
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

    /** Returns every level that the column had in training, from low to high if it is ordinal; empty for a number. */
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
