package org.gaplasso.io;

import java.io.UncheckedIOException;
import java.util.List;
import org.gaplasso.Pipeline;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;

/** A table that {@link Tables} has read, with a kind settled for each column. Immutable and thread-safe. */
public interface Table {
    /**
     * Returns the data for explaining one column by the features among the others, with its weights, groups and source.
     * Letter case and stray spaces in the name do not matter.
     *
     * @throws InputException if there is no such column, or it holds text of over two values and {@code data.positive}
     *     names none of them
     */
    Dataset withTarget(String name);

    /** Returns the features, for work without a response. A target that the settings name is not among them. */
    List<Feature> features();

    /** Returns the cells of the {@link #features()}, with NaN for a gap or a censored cell. Rows without any content are not among them. */
    Matrix values();

    /** Returns what the user should know about how the table was read. */
    List<Notice> notices();

    /** Returns every column that has a name or any content, in the file's order. */
    List<Column> columns();

    /**
     * Writes the table as CSV with the gaps in its features filled; a missing category gets its likeliest level. Every
     * row, column and observed cell stays. The text comes from the file again, which must not have changed.
     *
     * @throws UncheckedIOException if {@code out} fails
     */
    void writeFilled(Pipeline pipeline, Appendable out);

    /**
     * Writes {@code count} copies as CSV with their gaps {@link Pipeline#draw drawn}, below the table itself, in the long
     * form that R's {@code mice::as.mids} reads: {@code .imp} numbers the copies from 0, {@code .id} numbers the rows from
     * 1, and a gap is {@code NA}. A target and an event take part like features. Rows that are no data are left out.
     *
     * @throws UncheckedIOException if {@code out} fails
     */
    default void writeDraws(Pipeline pipeline, int count, Appendable out) {
        throw new UnsupportedOperationException("this table cannot write draws");
    }

    /** What a column was taken for. Only numbers and categories become features. */
    enum Kind {
        /** Numbers: one feature. */
        NUMBER,
        /** A few levels: indicator features. */
        CATEGORY,
        /** Left out, since it counts the rows. */
        ROW_NUMBER,
        /** Left out, since it labels rows or subjects. */
        IDENTIFIER,
        /** Left out, since it holds dates or times. */
        DATE,
        /** Left out, since it has too many different texts. */
        TEXT,
        /** Left out by {@code data.drop}. */
        DROPPED,
        /** Named by {@code data.target}. */
        TARGET,
        /** Named by {@code data.group}. */
        GROUP,
        /** Named by {@code data.weights}. */
        WEIGHTS,
        /** Named by {@code data.event}. */
        EVENT,
        /** Named by {@code data.exposure}. */
        EXPOSURE
    }

    /**
     * One column of the file.
     *
     * @param name its name; an unnamed third column is {@code column3}
     * @param kind what it was taken for
     * @param description how it was read or why it was left out, in a few words
     */
    record Column(String name, Kind kind, String description) {}
}
